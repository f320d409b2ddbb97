package org.groundroll.method.azimuthal;

import org.groundroll.numerics.Sinc;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/** One trace of a superbin. */
public record BinTrace(double offset, double azimuth, Axis time, float[] samples) {
    /** So many samples around a time. */
    public double[] around(double centre, double step, int count) {
        return Vectors.doubles(
                Sinc.resample(samples, time.indexOf(centre - step * (count - 1) / 2), step / time.step(), count));
    }

    boolean holds(double from, double to) {
        return from >= time.first() && to <= time.last();
    }
}
