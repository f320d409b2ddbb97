package org.groundroll.method.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Gather;

/**
 * What one pass over a trace tells.
 *
 * @param peak the largest departure from the mean
 * @param contrast the amplitude of its loud stretches over that of its quiet ones: near 1 for steady noise. A lone spike does not count
 * @param lateShare the share of its energy in its last sixteenth
 * @param loudAt the sample at which it first reaches 30 % of its peak
 * @param period the length of its largest swing up and of its largest swing down together, in samples
 */
public record TraceStats(
        boolean finite,
        double mean,
        double min,
        double max,
        double peak,
        double rms,
        double contrast,
        double lateShare,
        int loudAt,
        double period) {
    private static final int BLOCKS = 32;
    private static final int FEWEST_IN_A_PERIOD = 6;

    /** The loudest stretch alone counts for this much less, in power, than the third loudest. */
    private static final double BRIEF = 9;
    /** Steady noise of any colour stays below this contrast. */
    private static final double STEADY = 2.5;

    public static TraceStats of(float[] samples) {
        int blocks = Math.max(1, Math.min(BLOCKS, samples.length / 8));
        double[] variances = new double[blocks];
        double origin = samples[0];
        double sum = 0;
        double squares = 0;
        int lowest = 0;
        int highest = 0;
        float min = samples[0];
        float max = samples[0];
        for (int b = 0; b < blocks; b++) {
            int from = (int) ((long) b * samples.length / blocks);
            int to = (int) ((b + 1L) * samples.length / blocks);
            double blockSum = 0;
            double blockSquares = 0;
            for (int i = from; i < to; i++) {
                double value = samples[i] - origin;
                blockSum += value;
                blockSquares += value * value;
                if (samples[i] < min) {
                    min = samples[i];
                    lowest = i;
                } else if (samples[i] > max) {
                    max = samples[i];
                    highest = i;
                }
            }
            variances[b] = Math.max(0, blockSquares - blockSum * blockSum / (to - from)) / (to - from);
            sum += blockSum;
            squares += blockSquares;
        }
        double mean = origin + sum / samples.length;
        double energy = Math.max(0, squares - sum * sum / samples.length);
        double peak = Math.max(max - mean, mean - min);
        int loudAt = 0;
        while (loudAt < samples.length - 1 && Math.abs(samples[loudAt] - mean) < 0.3 * peak) {
            loudAt++;
        }
        double lateShare =
                Vectors.sum(Arrays.copyOfRange(variances, blocks - blocks / 16, blocks)) / Vectors.sum(variances);
        Arrays.sort(variances);
        double period = swing(samples, highest, mean) + swing(samples, lowest, mean);
        // In a long record all of a short arrival may lie in one stretch. Unlike a spike, it swings both ways, and
        // slowly.
        boolean wavelet = period >= FEWEST_IN_A_PERIOD && Math.min(max - mean, mean - min) > peak / 5;
        double loud = Math.max(variances[blocks - 1 - blocks / 12], wavelet ? variances[blocks - 1] / BRIEF : 0);
        double quiet = variances[blocks / 4];
        return new TraceStats(
                Double.isFinite(squares),
                mean,
                min,
                max,
                peak,
                Math.sqrt(energy / samples.length),
                quiet > 0 ? Math.sqrt(loud / quiet) : Double.POSITIVE_INFINITY,
                lateShare,
                loudAt,
                period);
    }

    /** The samples about one that lie on its side of the mean. */
    private static int swing(float[] samples, int at, double mean) {
        int length = 1;
        for (int way = -1; way <= 1; way += 2) {
            for (int i = at + way;
                    i >= 0 && i < samples.length && (samples[i] - mean) * (samples[at] - mean) > 0;
                    i += way) {
                length++;
            }
        }
        return length;
    }

    public static List<TraceStats> of(Gather gather) {
        return Stream.of(gather.samples()).map(TraceStats::of).toList();
    }

    public boolean isAlive() {
        return finite && max > min;
    }

    /** Whether an arrival stands clear of the rest of the trace. */
    public boolean hasArrival() {
        return isAlive() && contrast > 2 * STEADY;
    }

    boolean isSteady() {
        return isAlive() && contrast < STEADY;
    }
}
