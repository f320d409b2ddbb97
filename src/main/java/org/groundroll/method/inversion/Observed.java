package org.groundroll.method.inversion;

import java.util.Arrays;
import org.groundroll.numerics.Vectors;

/**
 * The points of a dispersion curve to fit, each with its mode and its standard error in m/s.
 *
 * @param sharedErrors how far each moves when the whole curve is out by one standard deviation
 */
public record Observed(double[] frequencies, int[] modes, double[] velocities, double[] errors, double[] sharedErrors) {
    /** A curve whose errors are independent. */
    public static Observed of(double[] frequencies, int[] modes, double[] velocities, double[] errors) {
        return new Observed(frequencies, modes, velocities, errors, new double[errors.length]);
    }

    public int count() {
        return frequencies.length;
    }

    public double[] wavelengths() {
        return Vectors.of(count(), i -> velocities[i] / frequencies[i]);
    }

    /** Heisey et al. (1982): 1.1 times the fundamental's velocity at a wavelength of three times the depth. */
    public double apparentVs(double depth) {
        double[] wavelengths = wavelengths();
        int lowest = Arrays.stream(modes).min().orElse(0);
        int[] order = Arrays.stream(Vectors.order(wavelengths))
                .filter(i -> modes[i] == lowest)
                .toArray();
        return 1.1
                * Vectors.interpolate(
                        Vectors.of(order.length, k -> wavelengths[order[k]]),
                        Vectors.of(order.length, k -> velocities[order[k]]),
                        3 * depth);
    }

    /** Three quarters of the longest wavelength. One whose velocity is unsure by a tenth counts as half as long. */
    double feltDepth() {
        double[] wavelengths = wavelengths();
        return 0.75
                * Vectors.max(Vectors.of(
                        count(), i -> wavelengths[i] / (1 + Math.pow(10 * errors[i] / velocities[i], 2))));
    }

    /** Below half the longest wavelength, the waves say little. */
    public double resolvedDepth() {
        return Vectors.max(wavelengths()) / 2;
    }
}
