package org.groundroll.method.attenuation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.groundroll.method.pairs.Midpoints;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Direction;

/**
 * α along a line. The first four arrays are {@code [direction][midpoint][frequency]}, in the order positive, negative, both.
 *
 * @param alpha per metre
 * @param error one standard deviation, from leaving out one shot at a time
 * @param spacings the mean spacing of each bin that the fits use, or NaN: {@code [one-way direction][midpoint][spacing bin]}
 * @param influence how α changes when each of some groups of shots is left out, which carries the errors' correlation
 *     from one midpoint and frequency to another: {@code [2 · group + one-way direction][midpoint][frequency]}
 * @param gainScatter the standard deviation of ln amplitude from one receiver to the next, which no number of shots reduces
 */
public record Attenuation(
        Midpoints bins,
        Axis frequencies,
        double coreLow,
        double coreHigh,
        double maxSpacing,
        double[][][] alpha,
        double[][][] error,
        double[][][] r2,
        double[][][] pairs,
        double[][][] spacings,
        double[][][] influence,
        double gainScatter) {

    /** Equation 4: at each frequency, α less its mean over the midpoints, over its standard deviation there. */
    public double[][][] normalized() {
        return Stream.of(alpha).map(Attenuation::normalize).toArray(double[][][]::new);
    }

    /** Normalizes values {@code [position][frequency]}. Where they differ by no more than rounding, there is nothing to normalize. */
    public static double[][] normalize(double[][] values) {
        int frequencies = values[0].length;
        double[] means = Vectors.of(frequencies, f -> Stats.mean(Vectors.column(values, f)));
        double[] deviations = Vectors.of(frequencies, f -> Stats.deviation(Vectors.column(values, f)));
        return Vectors.of(
                values.length,
                frequencies,
                (m, f) -> deviations[f] > 1e-9 * Math.abs(means[f])
                        ? (values[m][f] - means[f]) / deviations[f]
                        : Double.NaN);
    }

    /**
     * The mean α over a band at each midpoint. It is built from each frequency's departure from the line's median, so
     * that a frequency missing at one midpoint makes no step there.
     */
    public double[] profile(Direction direction, double low, double high) {
        double[][] section = alpha[direction.slot()];
        double[] medians = Vectors.of(frequencies.count(), f -> Stats.median(Vectors.column(section, f)));
        double level = bandMean(medians, low, high);
        return Vectors.of(
                section.length,
                m -> level + bandMean(Vectors.of(medians.length, f -> section[m][f] - medians[f]), low, high));
    }

    /** The mean over a band of one value for each frequency, or NaN where more than half are missing. */
    public double bandMean(double[] values, double low, double high) {
        double[] band = Arrays.copyOfRange(values, frequencies.nearest(low), frequencies.nearest(high) + 1);
        return 2 * Stats.finite(band).length < band.length ? Double.NaN : Stats.mean(band);
    }

    public int groups() {
        return influence.length / 2;
    }
}
