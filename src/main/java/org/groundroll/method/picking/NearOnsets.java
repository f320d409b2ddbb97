package org.groundroll.method.picking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundroll.method.quality.TraceStats;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Gather;
import org.groundroll.survey.Point;
import org.groundroll.survey.Shot;

/**
 * When the shot reached its nearest receivers, which is all that its timing is judged by.
 *
 * @param offsets rising
 * @param onsets when the strong arrival starts, which is sharp but may be a different wave from shot to shot
 * @param energies when a tenth of the energy has come, which is blunt but steady
 * @param start the time of the record's first sample
 */
public record NearOnsets(
        Point source, double[] offsets, double[] onsets, double[] energies, double start, double period) {
    private static final int TRACES = 8;

    /** The traces of a shot that {@link #of} needs. */
    public static Shot nearest(Shot shot) {
        return shot.with(shot.traces().stream()
                .filter(trace -> !trace.component().isHorizontal())
                .sorted(Comparator.comparingDouble(trace -> shot.source().rangeTo(trace.receiver())))
                .limit(TRACES)
                .toList());
    }

    public static NearOnsets of(Gather nearest) {
        List<TraceStats> stats = TraceStats.of(nearest);
        int[] clear = IntStream.range(0, nearest.size())
                .filter(i -> stats.get(i).hasArrival())
                .toArray();
        double period = Stats.median(Arrays.stream(clear)
                .mapToDouble(i -> stats.get(i).period() * nearest.time(i).step()));
        Function<IntToDoubleFunction, double[]> each =
                value -> Arrays.stream(clear).mapToDouble(value).toArray();
        return new NearOnsets(
                nearest.shot().source(),
                each.apply(i -> nearest.shot().source().rangeTo(nearest.trace(i).receiver())),
                each.apply(i -> Onset.ofStrongArrival(nearest.samples()[i], stats.get(i), nearest.time(i), period)),
                each.apply(i -> nearest.time(i).at(Onset.energyArrives(nearest.samples()[i], stats.get(i)))),
                nearest.size() == 0 ? 0 : nearest.time(0).first(),
                period);
    }

    /** Whether it can say nothing: it has too few clear traces, or the nearest is not among the earliest, so its offsets are wrong. */
    boolean isEmpty() {
        return offsets.length < 3 || onsets[0] > Stats.quantile(onsets, 0.3);
    }

    NearOnsets shifted(double seconds) {
        return new NearOnsets(
                source,
                offsets,
                Vectors.map(onsets, time -> time + seconds),
                Vectors.map(energies, time -> time + seconds),
                start + seconds,
                period);
    }

    /** Whether an offset lies among these, or nearly. */
    boolean covers(double offset) {
        return !isEmpty()
                && offset >= 0.8 * offsets[0] - 0.02 * offsets[offsets.length - 1]
                && offset <= 1.05 * offsets[offsets.length - 1];
    }
}
