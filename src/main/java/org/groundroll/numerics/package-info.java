/** Transforms, tapers, fits and robust statistics, with nothing seismic about them. */
package org.groundroll.numerics;
