/** The steps of the azimuthal flow. */
@NullMarked
package org.groundroll.step.azimuthal;

import org.jspecify.annotations.NullMarked;
