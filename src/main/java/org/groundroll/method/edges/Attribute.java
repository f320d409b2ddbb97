package org.groundroll.method.edges;

import java.util.Arrays;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * One quantity along a line, with what it would do by chance.
 *
 * @param scatter its standard deviation from one receiver to the next, which averaging reduces
 * @param floor how much it wanders on ground with no lateral change, which averaging does not
 */
record Attribute(double[] positions, double[] values, double scatter, double floor) {
    /** The mean on the side of larger positions, less that on the other. Its size is NaN where a side has too few values. */
    record Contrast(double size, double scatterVariance, double floorVariance) {
        double variance() {
            return scatterVariance + floorVariance;
        }
    }

    /** A lone value far from both of its neighbours is one bad geophone, and is brought in toward them. */
    static Attribute of(double[] positions, double[] raw, double floor) {
        double scatter = scatter(raw);
        return new Attribute(
                positions,
                Vectors.of(raw.length, i -> {
                    double one = raw[i == 0 ? Math.min(2, raw.length - 1) : i - 1];
                    double other = raw[i == raw.length - 1 ? Math.max(0, i - 2) : i + 1];
                    return Double.isNaN(one + other)
                            ? raw[i]
                            : Vectors.clamp(
                                    raw[i], Math.min(one, other) - 2 * scatter, Math.max(one, other) + 2 * scatter);
                }),
                scatter,
                floor);
    }

    static double scatter(double[] values) {
        double scatter =
                Stats.robustDeviation(Vectors.of(Math.max(0, values.length - 1), i -> values[i + 1] - values[i]))
                        / Math.sqrt(2);
        return Double.isNaN(scatter) ? 0 : scatter;
    }

    Contrast across(double place, double from, double to, int fewest) {
        double[] before = between(from, place);
        double[] after = between(place, to);
        return new Contrast(
                Math.min(before.length, after.length) < fewest ? Double.NaN : Stats.mean(after) - Stats.mean(before),
                scatter * scatter * (1.0 / before.length + 1.0 / after.length),
                floor * floor);
    }

    /** The values strictly between two positions. */
    double[] between(double from, double to) {
        int first = Math.abs(Arrays.binarySearch(positions, from + 1e-6) + 1);
        int end = Math.abs(Arrays.binarySearch(positions, to - 1e-6) + 1);
        return Stats.finite(Arrays.copyOfRange(values, first, Math.max(first, end)));
    }
}
