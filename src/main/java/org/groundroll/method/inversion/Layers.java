package org.groundroll.method.inversion;

import java.util.Arrays;
import org.groundroll.numerics.Vectors;

/** Flat elastic layers from the top down, the last a half-space whose thickness is not used. */
public record Layers(double[] thickness, double[] vp, double[] vs, double[] density) {
    public int count() {
        return vs.length;
    }

    public double top(int layer) {
        return Vectors.sum(Arrays.copyOf(thickness, layer));
    }

    /** The shear velocity that crosses a range of depth in the same time as these layers. Vs30 is that from 0 to 30 m. */
    public double meanVs(double from, double to) {
        double time = 0;
        double top = 0;
        for (int i = 0; i < count(); i++) {
            double bottom = i == count() - 1 ? Double.POSITIVE_INFINITY : top + thickness[i];
            time += Math.max(0, Math.min(bottom, to) - Math.max(top, from)) / vs[i];
            top = bottom;
        }
        return (to - from) / time;
    }

    public double vs30() {
        return meanVs(0, 30);
    }
}
