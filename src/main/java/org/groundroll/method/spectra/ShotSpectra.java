package org.groundroll.method.spectra;

import java.util.List;
import org.groundroll.survey.Point;

/**
 * One shot's spectra, each {@code [trace][frequency]}. A frequency that a trace cannot hold is NaN.
 *
 * @param logAmplitude ln of the amplitude, averaged in power over the frequency step and corrected for spreading
 * @param signalToNoise the trace's power over that of its quietest stretches, so that pure noise gives about 1
 * @param phase radians at the exact frequency, with time counted from the shot; rows are empty unless it was asked for
 */
public record ShotSpectra(
        Point source, List<Point> receivers, float[][] logAmplitude, float[][] signalToNoise, float[][] phase) {
    public int size() {
        return receivers.size();
    }

    public double offset(int trace) {
        return source.distanceTo(receivers.get(trace));
    }

    /** A trace's ln amplitudes, with NaN where it is only noise. */
    public float[] aboveNoise(int trace, double leastRatio) {
        float[] kept = logAmplitude[trace].clone();
        for (int f = 0; f < kept.length; f++) {
            kept[f] = signalToNoise[trace][f] >= leastRatio ? kept[f] : Float.NaN;
        }
        return kept;
    }
}
