/** The steps of the downhole flow. */
@NullMarked
package org.groundroll.step.downhole;

import org.jspecify.annotations.NullMarked;
