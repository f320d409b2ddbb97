/** Steps that simulate surveys, and the model files that they read. */
@NullMarked
package org.groundroll.step.simulation;

import org.jspecify.annotations.NullMarked;
