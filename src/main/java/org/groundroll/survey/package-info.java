/** Traces, gathers, geometry and axes. Lengths are metres, times are seconds, and z is elevation, positive up. */
package org.groundroll.survey;
