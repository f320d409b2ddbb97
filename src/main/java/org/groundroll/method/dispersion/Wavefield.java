package org.groundroll.method.dispersion;

import java.util.Arrays;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/**
 * Complex spectra along an array, {@code [receiver][frequency]}, of a wave whose phase falls with distance.
 *
 * @param distances from the source, or from the virtual source of a CMPCC gather; rising
 * @param weights what each receiver's magnitude would be if the wave were perfectly coherent
 */
public record Wavefield(double[] distances, Axis frequencies, float[][] real, float[][] imaginary, double[] weights) {
    public int size() {
        return distances.length;
    }

    /** The nearest receivers only. */
    public Wavefield first(int count) {
        return new Wavefield(
                Arrays.copyOf(distances, count),
                frequencies,
                Arrays.copyOf(real, count),
                Arrays.copyOf(imaginary, count),
                Arrays.copyOf(weights, count));
    }

    /** The sum along a plane wave of a wavenumber, over the most that it could be: 1 for a perfect match. */
    public double coherence(int frequency, double wavenumber) {
        double[] sum = steer(frequency, wavenumber);
        return Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1]) / Vectors.sum(weights);
    }

    private double[] steer(int f, double wavenumber) {
        double[] sum = new double[2];
        for (int j = 0; j < size(); j++) {
            double cosine = Math.cos(wavenumber * distances[j]);
            double sine = Math.sin(wavenumber * distances[j]);
            sum[0] += real[j][f] * cosine - imaginary[j][f] * sine;
            sum[1] += real[j][f] * sine + imaginary[j][f] * cosine;
        }
        return sum;
    }

    /** The wavenumber of the peak that lies within a reach of another, from the line through the phases that are left; else NaN. */
    public Peak peakNear(int f, double wavenumber, double reach) {
        double found = wavenumber;
        for (int pass = 0; pass < 12 && Math.abs(found - wavenumber) <= reach; pass++) {
            double[] sum = steer(f, found);
            double mean = Math.atan2(sum[1], sum[0]);
            double k = found;
            double[] left = Vectors.of(
                    size(), j -> Math.sin(Math.atan2(imaginary[j][f], real[j][f]) + k * distances[j] - mean));
            LineFit line =
                    LineFit.weighted(distances, left, Vectors.of(size(), j -> Math.hypot(real[j][f], imaginary[j][f])));
            found -= line.slope();
            if (Math.abs(line.slope()) < 1e-4 * found || pass == 11) {
                double coherence = coherence(f, found);
                return Math.abs(found - wavenumber) > reach
                        ? Peak.NONE
                        : new Peak(found, line.slopeError() / coherence, coherence);
            }
        }
        return Peak.NONE;
    }

    /** A wavenumber with its standard error. */
    public record Peak(double wavenumber, double error, double coherence) {
        static final Peak NONE = new Peak(Double.NaN, Double.NaN, Double.NaN);
    }
}
