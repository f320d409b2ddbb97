/** Q against azimuth from one reflection in 3-D data, after Vasconcelos and Jenner. Azimuths are degrees clockwise from north. */
@NullMarked
package org.groundroll.method.azimuthal;

import org.jspecify.annotations.NullMarked;
