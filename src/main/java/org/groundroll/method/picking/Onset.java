package org.groundroll.method.picking;

import org.groundroll.method.quality.TraceStats;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/** The start of an arrival on one trace. */
public final class Onset {
    private Onset() {}

    /** The sample, between two others, at which the trace is best split into a quiet part and a loud one: the least of Maeda's (1985) AIC. */
    public static int between(double[] samples, int from, int to) {
        int first = Math.max(0, from);
        int count = Math.min(samples.length, to + 1) - first;
        if (count < 6) {
            return first;
        }
        double[] sums = new double[count + 1];
        double[] squares = new double[count + 1];
        for (int i = 0; i < count; i++) {
            sums[i + 1] = sums[i] + samples[first + i];
            squares[i + 1] = squares[i] + samples[first + i] * samples[first + i];
        }
        // Without a floor, a noiseless record would start wherever its last digit first moves.
        double floor = 1e-4 * squares[count] / count + Double.MIN_NORMAL;
        return first
                + Math.max(
                        0,
                        Stats.largest(Vectors.of(
                                count - 2,
                                k -> k < 2
                                        ? Double.NaN
                                        : -k * Math.log(Math.max(0, squares[k] / k - Math.pow(sums[k] / k, 2)) + floor)
                                                - (count - k)
                                                        * Math.log(Math.max(
                                                                        0,
                                                                        (squares[count] - squares[k]) / (count - k)
                                                                                - Math.pow(
                                                                                        (sums[count] - sums[k])
                                                                                                / (count - k),
                                                                                        2))
                                                                + floor))));
    }

    /** The sample by which a trace has had a tenth of its energy. A weak precursor, such as the hammer's swing, does not move it. */
    static int energyArrives(float[] samples, TraceStats stats) {
        double left = stats.rms() * stats.rms() * samples.length / 10;
        int at = 0;
        while (at < samples.length - 1 && (left -= Math.pow(samples[at] - stats.mean(), 2)) > 0) {
            at++;
        }
        return at;
    }

    /** When a trace's first strong arrival starts. */
    static double ofStrongArrival(float[] samples, TraceStats stats, Axis time, double period) {
        int reach = (int) Math.ceil(Math.max(4, period / time.step()));
        int strong = energyArrives(samples, stats);
        return time.at(between(
                Vectors.of(Math.min(samples.length, strong + reach), i -> samples[i] - stats.mean()),
                strong - 2 * reach,
                strong + reach / 8));
    }
}
