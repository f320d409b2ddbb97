package org.groundroll.method.edges;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundroll.method.attenuation.Attenuation;
import org.groundroll.numerics.LeastSquares;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Direction;

/**
 * Measures, from one direction's α, how much ln amplitude drops as waves pass a place. Such a drop raises α at every
 * midpoint whose pairs straddle it, in a shape that the pairs' spacings fix. That shape is fitted together with a
 * sloping background, so the answer lies between the anomaly's two steep flanks and not on either.
 */
final class StepFilter {
    /**
     * A drop in nepers.
     *
     * @param changes how it moves when each group of shots is left out
     * @param gainVariance what the geophones' unequal gains add to its variance
     * @param echo what a drop of one neper at another place adds to it
     */
    record Drop(double size, double[] changes, double gainVariance, DoubleUnaryOperator echo) {}

    private final Attenuation attenuation;
    private final Axis midpoints;
    private final double[][] spacings;
    private final double[] profile;
    private final double[][] changes;

    StepFilter(Attenuation attenuation, Direction direction, double low, double high) {
        this.attenuation = attenuation;
        midpoints = attenuation.bins().positions();
        spacings = attenuation.spacings()[direction.slot()];
        profile = attenuation.profile(direction, low, high);
        changes = Vectors.of(
                attenuation.groups(),
                midpoints.count(),
                (group, m) ->
                        attenuation.bandMean(attenuation.influence()[2 * group + direction.slot()][m], low, high));
    }

    /** The α that a drop of one neper at a place adds to a midpoint. */
    private double response(int m, double place) {
        double width = attenuation.bins().width();
        double distance = Math.abs(midpoints.at(m) - place);
        double sum = 0;
        double squares = 0;
        for (double spacing : spacings[m]) {
            if (!Double.isNaN(spacing)) {
                double straddling = Math.max(
                                0,
                                Math.min(distance + width / 2, spacing / 2)
                                        - Math.max(distance - width / 2, -spacing / 2))
                        / width;
                sum += spacing * straddling;
                squares += spacing * spacing;
            }
        }
        return sum / squares;
    }

    /** The drop at a place, if there are measured midpoints beyond the anomaly's flanks on both sides of it. */
    Optional<Drop> at(double place) {
        double longest = attenuation.maxSpacing();
        double reach = Math.max(longest, 3 * midpoints.step());
        int[] used = IntStream.rangeClosed(midpoints.nearest(place - reach), midpoints.nearest(place + reach))
                .filter(m -> Math.abs(midpoints.at(m) - place) < reach + 1e-6
                        && Double.isFinite(profile[m] + response(m, place)))
                .toArray();
        if (used.length < 4
                || place - midpoints.at(used[0]) < longest / 2
                || midpoints.at(used[used.length - 1]) - place < longest / 2) {
            return Optional.empty();
        }
        // A midpoint counts by the spread of its spacings, and fades toward the window's ends so that the drop varies
        // smoothly.
        double[] weights = Vectors.of(
                used.length,
                i -> Math.sqrt(Arrays.stream(Stats.finite(spacings[used[i]]))
                                .map(spacing -> spacing * spacing)
                                .sum()
                        * Taper.ramp(0.05 + 3 * (1 - Math.abs(midpoints.at(used[i]) - place) / reach))));
        double[][] design = IntStream.range(0, used.length)
                .mapToObj(i -> new double[] {
                    weights[i] * response(used[i], place), weights[i], weights[i] * (midpoints.at(used[i]) - place)
                })
                .toArray(double[][]::new);
        return LeastSquares.estimator(design).map(estimator -> {
            ToDoubleFunction<IntToDoubleFunction> filter = alpha ->
                    Vectors.dot(estimator[0], Vectors.of(used.length, i -> weights[i] * alpha.applyAsDouble(used[i])));
            // One geophone's error is a rise just before it and a drop just after it.
            double step = attenuation.bins().receiverSpacing();
            int receivers = (int) Math.ceil((reach + longest / 2) / step);
            DoubleUnaryOperator echo = other -> filter.applyAsDouble(m -> response(m, other));
            double[] seen = Vectors.of(2 * receivers + 1, j -> echo.applyAsDouble(place + (j - receivers) * step));
            double gain = Vectors.sum(Vectors.of(
                    2 * receivers, j -> Math.pow((seen[j + 1] - seen[j]) * attenuation.gainScatter(), 2)));
            return new Drop(
                    filter.applyAsDouble(m -> profile[m]),
                    Vectors.of(changes.length, group -> filter.applyAsDouble(m -> changes[group][m])),
                    gain,
                    echo);
        });
    }
}
