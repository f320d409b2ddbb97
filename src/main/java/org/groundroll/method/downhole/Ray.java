package org.groundroll.method.downhole;

import org.groundroll.method.modelling.Column;
import org.groundroll.numerics.Vectors;

/**
 * The direct P ray from the surface to a level, through flat layers.
 *
 * @param takeOff with {@code incidence}, its angles from the vertical at the source and at the level, in radians
 * @param spreading Ursin's (1990) geometrical spreading, which in uniform ground is the ray's length
 */
public record Ray(
        double time, double verticalTime, double slowness, double takeOff, double incidence, double spreading) {
    public static Ray to(Column layers, double offset, double depth) {
        int count = layers.layerAt(depth * (1 - 1e-9)) + 1;
        double[] thickness = Vectors.of(count, n -> Math.min(layers.thickness(n), depth - layers.tops()[n]));
        double[] vp = Vectors.of(count, n -> layers.materials().get(n).vp());
        double low = 0;
        double high = 1 / Vectors.max(vp);
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (middle * sum(thickness, vp, middle, 1) < offset) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double p = low;
        double takeOff = Math.asin(p * vp[0]);
        double incidence = Math.asin(p * vp[count - 1]);
        return new Ray(
                Vectors.sum(Vectors.of(count, n -> thickness[n] / (vp[n] * Math.sqrt(1 - p * p * vp[n] * vp[n])))),
                Vectors.sum(Vectors.of(count, n -> thickness[n] / vp[n])),
                p,
                takeOff,
                incidence,
                Math.sqrt(Math.cos(takeOff) * Math.cos(incidence) * sum(thickness, vp, p, 1) * sum(thickness, vp, p, 3))
                        / vp[0]);
    }

    /** Σ h v / cosⁿθ: the offset over the slowness for n = 1, and its derivative by the slowness for n = 3. */
    private static double sum(double[] thickness, double[] vp, double slowness, int power) {
        return Vectors.sum(Vectors.of(
                vp.length, n -> thickness[n] * vp[n] / Math.pow(1 - slowness * slowness * vp[n] * vp[n], power / 2.0)));
    }
}
