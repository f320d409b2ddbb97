package org.groundroll.method.dispersion;

import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * What an array can resolve, from its smoothing function: ASF(k) = Σ W(x) exp(ikx).
 *
 * @param halfWidth the wavenumber at which |ASF| has fallen to half
 * @param alias the wavenumber at which it peaks again, so that a wave there looks like one of infinite velocity
 */
public record ArrayResponse(double halfWidth, double alias) {
    public static ArrayResponse of(double[] distances, double[] weights) {
        double length = Vectors.max(distances) - Vectors.min(distances);
        double step = 0.25 / length;
        double half = halfWidth(distances, weights);
        double limit = 2
                * Math.PI
                / Math.max(
                        length / 400,
                        Stats.quantile(Vectors.of(distances.length - 1, j -> distances[j + 1] - distances[j]), 0.25));
        double k = 2 * half;
        while (k < limit
                && !(size(distances, weights, k) > 0.75
                        && size(distances, weights, k + step) < size(distances, weights, k))) {
            k += step;
        }
        return new ArrayResponse(half, Math.min(k, limit));
    }

    static double halfWidth(double[] distances, double[] weights) {
        double step = 0.25 / (Vectors.max(distances) - Vectors.min(distances));
        double k = step;
        while (size(distances, weights, k) > 0.5 && k < 200 * step) {
            k += step;
        }
        double above = size(distances, weights, k - step);
        return k - step + step * Vectors.clamp((above - 0.5) / (above - size(distances, weights, k)), 0, 1);
    }

    private static double size(double[] distances, double[] weights, double wavenumber) {
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < distances.length; j++) {
            real += weights[j] * Math.cos(wavenumber * distances[j]);
            imaginary += weights[j] * Math.sin(wavenumber * distances[j]);
        }
        return Math.sqrt(real * real + imaginary * imaginary) / Vectors.sum(weights);
    }

    /** The length of the even, unweighted array that resolves as well. */
    public double aperture() {
        return 3.79 / halfWidth;
    }

    /** A wave that travels one way can be followed nearly to the alias. */
    public double shortestWavelength() {
        return 2 * Math.PI / Math.max(alias - halfWidth, 0.8 * alias);
    }
}
