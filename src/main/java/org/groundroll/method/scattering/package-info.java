/** Thin layers: their logs, their statistics, and what they take from a wave that passes. */
@NullMarked
package org.groundroll.method.scattering;

import org.jspecify.annotations.NullMarked;
