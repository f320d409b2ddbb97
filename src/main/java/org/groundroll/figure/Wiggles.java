package org.groundroll.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Gather;

/**
 * Traces drawn side by side, each scaled to its own peak.
 *
 * @param x where each trace stands
 * @param samples each trace from -127 to 127, on one time axis
 * @param marked the traces to draw in red
 */
public record Wiggles(double[] x, Axis time, List<byte[]> samples, List<Integer> marked) {
    private static final int MOST_SAMPLES = 700;
    private static final int MOST_TRACES = 150;

    /** The gather between two times. Where it is thinned, the largest sample of each step is kept. */
    public static Wiggles of(Gather gather, double[] x, double from, double to, IntPredicate marked) {
        Axis time = Axis.spanning(from, to, (int) Math.max(
                2, Math.min(MOST_SAMPLES, (to - from) / gather.time(0).step() + 1.001)));
        int stride = (gather.size() - 1) / MOST_TRACES + 1;
        int[] shown = IntStream.range(0, gather.size())
                .filter(i -> i % stride == 0 || marked.test(i))
                .toArray();
        return new Wiggles(
                Arrays.stream(shown).mapToDouble(i -> x[i]).toArray(),
                time,
                Arrays.stream(shown)
                        .mapToObj(i -> thin(gather.samples()[i], gather.time(i), time))
                        .toList(),
                IntStream.range(0, shown.length)
                        .filter(i -> marked.test(shown[i]))
                        .boxed()
                        .toList());
    }

    private static byte[] thin(float[] trace, Axis own, Axis time) {
        double mean = IntStream.range(0, trace.length)
                .mapToDouble(i -> trace[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double[] values = new double[time.count()];
        double peak = Double.MIN_NORMAL;
        for (int k = 0; k < values.length; k++) {
            int first = (int) Math.round(own.indexOf(time.at(k - 0.5)) + 0.499);
            for (int i = Math.max(0, first);
                    i <= Math.max(first, own.indexOf(time.at(k + 0.5))) && i < trace.length;
                    i++) {
                values[k] = Math.abs(trace[i] - mean) > Math.abs(values[k]) && Float.isFinite(trace[i])
                        ? trace[i] - mean
                        : values[k];
            }
            peak = Math.max(peak, Math.abs(values[k]));
        }
        byte[] bytes = new byte[values.length];
        for (int k = 0; k < values.length; k++) {
            bytes[k] = (byte) Math.round(127 * values[k] / peak);
        }
        return bytes;
    }
}
