package org.groundroll.method.spectra;

import org.groundroll.survey.Axis;
import org.groundroll.survey.Spreading;

/**
 * How traces are transformed.
 *
 * @param slowest with {@code fastest}, the group velocities between which a trace is kept; 0 and infinity keep all of it
 * @param phase whether phases are wanted besides amplitudes
 */
public record SpectrumSettings(Axis frequencies, Spreading spreading, double slowest, double fastest, boolean phase) {
    public static SpectrumSettings wholeTrace(Axis frequencies, Spreading spreading, boolean phase) {
        return new SpectrumSettings(frequencies, spreading, 0, Double.POSITIVE_INFINITY, phase);
    }
}
