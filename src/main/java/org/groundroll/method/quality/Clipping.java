package org.groundroll.method.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundroll.input.Words;
import org.groundroll.survey.Gather;

/** Finds traces that reached the recorder's limit. Its filters round a flat top off, so equal samples are not the only sign. */
final class Clipping {
    /** A sine wave is within 1 % of its peak for 0.18 of the time that it is within 30 %. */
    private static final double FLAT = 0.3;

    private static final int FEWEST_SAMPLES = 4;

    /** A peak of fewer steps of the digitizer than this has equal samples at its top without being clipped. */
    private static final double FINE = 200;

    private Clipping() {}

    private static double smallestStep(float[] samples) {
        return IntStream.range(1, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - samples[i - 1]))
                .filter(step -> step > 0)
                .min()
                .orElse(0);
    }

    static List<Fault> find(Gather gather, List<TraceStats> stats, int[] traces) {
        // The limit is one of stored numbers, whatever each channel's gain.
        IntToDoubleFunction stored =
                i -> extreme(stats.get(i)) / Math.abs(gather.trace(i).gain());
        double loudest = Arrays.stream(traces).mapToDouble(stored).max().orElse(0);
        List<Fault> faults = new ArrayList<>();
        double limit = Double.POSITIVE_INFINITY;
        for (int i : traces) {
            float[] samples = gather.samples()[i];
            double extreme = extreme(stats.get(i));
            int[] top = widestTop(samples, extreme);
            boolean flat = top[0] >= FEWEST_SAMPLES
                    && top[0] >= FLAT * top[1]
                    && extreme < 4 * stats.get(i).peak();
            // Two waves that meet can make a flat top too, but not at the top of the shot's range, nor one of equal
            // samples.
            boolean level = top[2] >= FEWEST_SAMPLES && extreme > FINE * smallestStep(samples);
            if (level || (flat && stored.applyAsDouble(i) >= loudest / 2)) {
                faults.add(new Fault(
                        i,
                        Fault.Nature.CLIPPED,
                        "it is flat at its peak for " + Words.count(Math.max(top[0], top[2]), "sample")));
                limit = stored.applyAsDouble(i) >= loudest / 2 ? Math.min(limit, stored.applyAsDouble(i)) : limit;
            } else if (Math.abs(stats.get(i).max() + stats.get(i).min()) < 1e-3 * extreme
                    && countAbove(samples, 0.999 * extreme) > FEWEST_SAMPLES
                    && extreme > FINE * smallestStep(samples)) {
                faults.add(new Fault(
                        i,
                        Fault.Nature.FLAT_TOPPED,
                        "its peaks of both signs dwell at one level, as they would at the recorder's limit"));
            }
        }
        // One flat top may be chance. Two at one level show the limit, which the nearest traces overshoot.
        double rail = limit;
        if (faults.stream()
                                .filter(fault -> fault.nature() == Fault.Nature.CLIPPED
                                        && Math.abs(stored.applyAsDouble(fault.trace()) / rail - 1) < 0.05)
                                .count()
                        >= 2
                || rail < 0.95 * loudest) {
            Arrays.stream(traces)
                    .filter(i -> stored.applyAsDouble(i) >= rail
                            && dwellsAt(
                                    gather.samples()[i],
                                    rail * Math.abs(gather.trace(i).gain())))
                    .forEach(i -> faults.add(new Fault(
                            i, Fault.Nature.CLIPPED, "it reaches the level at which others of its shot are flat")));
        }
        return faults;
    }

    private static double extreme(TraceStats stats) {
        return Math.max(stats.max(), -stats.min());
    }

    /** The samples within 1 % and within 30 % of the extreme, in the swing that stays longest there, and all that are exactly at it. */
    private static int[] widestTop(float[] samples, double extreme) {
        int[] widest = {0, 1, 0};
        float near = (float) (0.7 * extreme);
        for (int i = 0; i < samples.length; ) {
            if (Math.abs(samples[i]) < near) {
                i++;
                continue;
            }
            int start = i;
            int top = 0;
            for (float sign = Math.signum(samples[i]); i < samples.length && sign * samples[i] >= near; i++) {
                top += sign * samples[i] >= 0.99 * extreme ? 1 : 0;
                widest[2] += sign * samples[i] == extreme ? 1 : 0;
            }
            if (top > widest[0]) {
                widest[0] = top;
                widest[1] = i - start;
            }
        }
        return widest;
    }

    /** A wave that only passes through a level spends far longer beyond it than at it. */
    private static boolean dwellsAt(float[] samples, double level) {
        long beyond = countAbove(samples, 1.03 * level);
        return countAbove(samples, 0.97 * level) - beyond >= Math.max(2 * FEWEST_SAMPLES, beyond);
    }

    private static long countAbove(float[] samples, double level) {
        return IntStream.range(0, samples.length)
                .filter(i -> Math.abs(samples[i]) >= level)
                .count();
    }
}
