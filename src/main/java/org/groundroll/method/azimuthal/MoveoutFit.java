package org.groundroll.method.azimuthal;

import java.util.List;
import java.util.stream.IntStream;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.LeastSquares;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/** Fits an NMO ellipse: a scan for the hyperbola that stacks best, then least squares on each trace's lag behind the stack. */
public final class MoveoutFit {
    private static final int SCANNED_TRACES = 200;
    private static final double VELOCITY_RANGE = 0.2;
    private static final int PASSES = 5;

    /** @param coherence the median correlation of the traces with their stack */
    public record Fitted(NmoEllipse ellipse, double coherence) {}

    private final List<BinTrace> traces;
    private final double period;
    private final double step;
    private final int count;

    public MoveoutFit(List<BinTrace> traces, double period) {
        this.traces = traces;
        this.period = period;
        step = period / 16;
        count = 49;
    }

    /** @param search how far from the rough t0 the event may lie, in seconds */
    public Fitted from(NmoEllipse rough, double search) {
        NmoEllipse ellipse = scan(rough, search);
        for (int pass = 0; pass < PASSES; pass++) {
            ellipse = refined(ellipse);
        }
        return given(ellipse);
    }

    public Fitted given(NmoEllipse ellipse) {
        double[][] aligned = aligned(ellipse);
        double[] stack = stack(aligned);
        return new Fitted(
                ellipse,
                Stats.median(Vectors.of(
                        aligned.length, i -> Vectors.dot(aligned[i], stack) / Math.sqrt(Vectors.dot(stack, stack)))));
    }

    private NmoEllipse scan(NmoEllipse rough, double search) {
        int stride = (traces.size() - 1) / SCANNED_TRACES + 1;
        List<BinTrace> some = IntStream.range(0, traces.size())
                .filter(i -> i % stride == 0)
                .mapToObj(traces::get)
                .toList();
        double moveout =
                Vectors.max(Vectors.of(some, trace -> rough.time(trace.offset(), trace.azimuth()))) - rough.t0();
        Axis velocities = Axis.spanning(1 - VELOCITY_RANGE, 1 + VELOCITY_RANGE, (int)
                Vectors.clamp(32 * VELOCITY_RANGE * moveout / period + 3, 5, 200));
        int span = 2 * (int) Math.ceil((search + period) / (2 * step)) + 1;
        NmoEllipse best = rough;
        double strongest = 0;
        for (double factor : velocities.values()) {
            NmoEllipse trial = NmoEllipse.of(rough.t0(), factor * rough.slow(), factor * rough.slow(), 0);
            double[] envelope = Fft.envelope(
                    stack(some.stream()
                            .map(trace -> unit(trace.around(trial.time(trace.offset(), 0), 2 * step, span)))
                            .toArray(double[][]::new)),
                    1);
            for (int t = 0; t < span; t++) {
                double shift = (t - (span - 1) / 2.0) * 2 * step;
                double strength = envelope[t];
                if (Math.abs(shift) <= search && strength > strongest) {
                    strongest = strength;
                    // The trial's moveout, moved bodily, is that of a hyperbola whose v²t0 is the same.
                    double velocity = trial.slow() * Math.sqrt(rough.t0() / (rough.t0() + shift));
                    best = NmoEllipse.of(rough.t0() + shift, velocity, velocity, 0);
                }
            }
        }
        return best;
    }

    private NmoEllipse refined(NmoEllipse ellipse) {
        double[][] aligned = aligned(ellipse);
        double[] stack = stack(aligned);
        double[] envelope = Fft.envelope(stack, 1);
        double off = Stats.peak(envelope, Math.max(0, Stats.largest(envelope))) - (count - 1) / 2.0;
        double[] lags = Vectors.of(aligned.length, i -> {
            double[] correlation =
                    Vectors.of(17, lag -> Vectors.sum(Vectors.of(count - 16, t -> stack[t + 8] * aligned[i][t + lag])));
            return Stats.peak(correlation, Math.max(0, Stats.largest(correlation))) - 8;
        });
        double median = Stats.median(lags);
        double scatter = Math.max(0.5, 3 * Stats.robustDeviation(lags));
        double[] weights = Vectors.map(lags, lag -> 1 / (1 + Math.pow((lag - median) / scatter, 2)));
        return LeastSquares.fit(
                        Vectors.of(
                                lags.length,
                                4,
                                (i, term) -> weights[i]
                                        * (term == 0
                                                ? 1
                                                : Math.pow(traces.get(i).offset(), 2)
                                                        * Harmonic.terms(
                                                                traces.get(i).azimuth())[term - 1])),
                        Vectors.of(
                                lags.length,
                                i -> weights[i]
                                        * Math.pow(
                                                ellipse.time(
                                                                traces.get(i).offset(),
                                                                traces.get(i).azimuth())
                                                        + (lags[i] + off) * step,
                                                2)))
                .filter(c -> c[0] > 0 && c[1] > 2 * Math.hypot(c[2], c[3]))
                .map(c -> new NmoEllipse(Math.sqrt(c[0]), new Harmonic(c[1], c[2], c[3])))
                .orElse(ellipse);
    }

    private double[][] aligned(NmoEllipse ellipse) {
        return traces.stream()
                .map(trace -> unit(trace.around(ellipse.time(trace.offset(), trace.azimuth()), step, count)))
                .toArray(double[][]::new);
    }

    private static double[] unit(double[] samples) {
        double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(samples, samples)));
        return Vectors.map(samples, value -> value / length);
    }

    private static double[] stack(double[][] rows) {
        return Vectors.of(rows[0].length, t -> Vectors.sum(Vectors.column(rows, t)));
    }
}
