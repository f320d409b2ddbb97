package org.groundroll.step.downhole;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundroll.method.downhole.Gauge;
import org.groundroll.method.downhole.Interval;
import org.groundroll.method.downhole.LossBudget;
import org.groundroll.method.downhole.Twin;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Material;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/** Divides the field's loss, and checks the result by simulating it with absorption. */
final class Separation {
    /** No simulation is given more loss than this, or less than none. */
    private static final double MOST_LOSS = 0.5;

    private static final int PASSES = 3;

    private final PulseStep.Measured field;
    private final EnsembleStep.Ensembles lossless;
    private final List<Interval> intervals;
    private final Gauge.Measure measure;
    private final double[] coupling;
    private Gauge.Reading absorbing;

    /** @param intervals from the top down, and last the whole array */
    Separation(
            PulseStep.Measured field,
            EnsembleStep.Ensembles lossless,
            List<Interval> intervals,
            Gauge.Measure measure,
            boolean refine) {
        this.field = field;
        this.lossless = lossless;
        this.intervals = intervals;
        this.measure = measure;
        coupling = new double[intervals.size()];
        absorbing = lossless.smooth();
        Twin twin = Twin.of(field.well(), field.gauge());
        for (int pass = 0; pass < (refine ? PASSES : 1); pass++) {
            Column layers = withLoss();
            absorbing = twin.read(twin.shoot(layers), layers, field.well(), field.gauge());
            double[] put = ordinateOf(layers);
            Arrays.setAll(
                    coupling,
                    n -> refine
                            ? loss(n, absorbing)
                                    - loss(n, lossless.smooth())
                                    - intervals
                                            .get(n)
                                            .loss(field.well(), field.gauge(), measure, put)
                                            .value()
                            : 0);
        }
    }

    /** The smooth model with each interval's intrinsic loss. A short interval's is too unsure, and takes the whole array's. */
    private Column withLoss() {
        int whole = intervals.size() - 1;
        double[] losses = Vectors.of(
                intervals.size(),
                n -> Vectors.clamp(
                        budget(intervals.get(n).isTooShort(field.well(), field.gauge()) ? whole : n)
                                .intrinsic(),
                        0,
                        MOST_LOSS));
        Column cut = field.model().cutAt(Vectors.of(intervals, Interval::top));
        return new Column(
                0,
                cut.tops(),
                IntStream.range(0, cut.count())
                        .mapToObj(layer -> {
                            Material material = cut.materials().get(layer);
                            return new Material(
                                    material.vp(),
                                    material.vs(),
                                    material.density(),
                                    losses[
                                            IntStream.range(0, whole)
                                                    .filter(n ->
                                                            intervals.get(n).top() <= cut.tops()[layer])
                                                    .max()
                                                    .orElse(0)]);
                        })
                        .toList());
    }

    /** What a method that made no error would read in those layers. */
    private double[] ordinateOf(Column layers) {
        double[] scale = field.gauge().abscissa(measure);
        double[] ordinate = new double[scale.length];
        for (int[] source : field.well().bySource()) {
            for (int n = 1; n < source.length; n++) {
                double between = (field.well().stations().get(source[n]).depth()
                                + field.well().stations().get(source[n - 1]).depth())
                        / 2;
                ordinate[source[n]] =
                        ordinate[source[n - 1]] - layers.at(between).loss() * (scale[source[n]] - scale[source[n - 1]]);
            }
        }
        return ordinate;
    }

    private double loss(int interval, Gauge.Reading reading) {
        return intervals
                .get(interval)
                .loss(field.well(), field.gauge(), measure, ordinate(reading))
                .value();
    }

    double[] ordinate(Gauge.Reading reading) {
        return field.gauge().ordinate(reading, measure);
    }

    /** The mean over the lossless models of something read at each station. */
    double[] expected(Function<Gauge.Reading, double[]> value) {
        double[][] all = (lossless.layered().isEmpty()
                        ? Stream.of(lossless.smooth())
                        : lossless.layered().stream().flatMap(ensemble -> ensemble.apparent().stream()))
                .map(value)
                .toArray(double[][]::new);
        return Vectors.of(field.well().size(), i -> Stats.mean(Vectors.column(all, i)));
    }

    /** The same with absorption: the absorbing smooth model's, and what thin layers add. */
    double[] explained(Function<Gauge.Reading, double[]> value) {
        double[] layered = expected(value);
        double[] smooth = value.apply(lossless.smooth());
        double[] absorbed = value.apply(absorbing);
        return Vectors.of(layered.length, i -> absorbed[i] + layered[i] - smooth[i]);
    }

    LossBudget budget(int n) {
        Interval interval = intervals.get(n);
        double[] measured = ordinate(field.reading());
        double[] expected = expected(this::ordinate);
        return LossBudget.of(
                interval.loss(field.well(), field.gauge(), measure, measured),
                interval.loss(
                        field.well(),
                        field.gauge(),
                        measure,
                        Vectors.of(measured.length, i -> measured[i] - expected[i])),
                loss(n, lossless.smooth()),
                lossless.layered().stream()
                        .map(ensemble -> new LossBudget.Trials(
                                Vectors.of(ensemble.apparent(), reading -> loss(n, reading)),
                                Vectors.of(ensemble.transmitted(), reading -> loss(n, reading))))
                        .toList(),
                lossless.diffraction(),
                coupling[n],
                DoubleStream.concat(
                                DoubleStream.of(loss(n, lossless.smooth())),
                                lossless.rivals().stream().mapToDouble(reading -> loss(n, reading)))
                        .toArray());
    }
}
