/** From a dispersion curve to layers: the Rayleigh solver, and the searches that use it. */
package org.groundroll.method.inversion;
