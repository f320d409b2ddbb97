package org.groundroll.method.downhole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/**
 * The window on one direct arrival. It follows the pulse as that broadens, so that it holds all of a deep pulse and ends
 * before the S wave at a shallow level.
 *
 * @param centre where the pulse's envelope peaks
 * @param period one over the centroid of its amplitude spectrum
 * @param length the level part of the window, in periods
 */
public record PulseWindow(double centre, double period, double length) {
    public static final double USUAL_LENGTH = 1.5;
    private static final double FLANK = 0.45;
    private static final int OVERSAMPLING = 4;

    public double at(double time) {
        return Taper.ramp((length / 2 + FLANK - Math.abs(time - centre) / period) / FLANK);
    }

    public double end() {
        return centre + (length / 2 + FLANK) * period;
    }

    public double[] cut(double[] samples, Axis time) {
        return Vectors.of(samples.length, i -> samples[i] * at(time.at(i)));
    }

    /** The spectrum of what the window holds, with time counted from its centre. */
    public Complex spectrum(double[] samples, Axis time, double frequency) {
        Complex turn = new Complex(0, -2 * Math.PI * frequency * time.step()).exp();
        int from = time.nearest(2 * centre - end());
        Complex phase = new Complex(0, -2 * Math.PI * frequency * (time.at(from) - centre)).exp();
        Complex sum = Complex.ZERO;
        for (int i = from; i <= time.nearest(end()); i++, phase = phase.times(turn)) {
            sum = sum.plus(phase.times(samples[i] * at(time.at(i))));
        }
        return sum.times(time.step());
    }

    /** Noise has a spectrum too, so what lies beyond three times the pulse's own frequency is left out. */
    public double centroid(double[] samples, Axis time) {
        double[] frequencies = Vectors.of(48, n -> (n + 0.5) / 48 * Math.min(3.2 / period, 0.5 / time.step()));
        double[] amplitudes = Vectors.map(
                frequencies, frequency -> spectrum(samples, time, frequency).abs());
        return Vectors.dot(frequencies, amplitudes) / Vectors.sum(amplitudes);
    }

    /** The time and the height of the envelope's peak. */
    public double[] peak(double[] samples, Axis time) {
        int from = time.nearest(2 * centre - end());
        double[] envelope =
                Fft.envelope(Arrays.copyOfRange(cut(samples, time), from, time.nearest(end()) + 1), OVERSAMPLING);
        int best = Math.max(0, Stats.largest(envelope));
        return new double[] {time.at(from + Stats.peak(envelope, best) / OVERSAMPLING), envelope[best]};
    }

    /** This window, moved onto the pulse nearby. */
    public PulseWindow onto(double[] samples, Axis time) {
        PulseWindow moved = this;
        for (int pass = 0; pass < 3; pass++) {
            moved = new PulseWindow(
                    Vectors.clamp(moved.peak(samples, time)[0], centre - period, centre + period), period, length);
        }
        return moved;
    }

    /**
     * The height of the pulse's largest lobe of one sign, and its rise time: that height over its steepest slope (Gladwin and
     * Stacey, 1974).
     */
    public double[] lobe(double[] samples, Axis time, double sign) {
        double[] pulse = Vectors.map(
                Fft.analytic(
                        Arrays.copyOfRange(
                                cut(samples, time), time.nearest(2 * centre - end()), time.nearest(end()) + 1),
                        OVERSAMPLING)[0],
                value -> sign * value);
        int top = Math.max(0, Stats.largest(Arrays.copyOf(pulse, (int) Math.min(
                pulse.length, OVERSAMPLING * (time.indexOf(centre + period / 4) - time.nearest(2 * centre - end()))))));
        return new double[] {
            pulse[top],
            pulse[top] * time.step() / OVERSAMPLING / Vectors.max(Vectors.of(top, i -> pulse[i + 1] - pulse[i]))
        };
    }

    /** The crest of the first lobe that reaches a share of the largest. */
    static int firstLobe(double[] pulse, double share) {
        double least = share * Vectors.max(Vectors.map(pulse, Math::abs));
        return IntStream.range(0, pulse.length - 1)
                .filter(i -> Math.abs(pulse[i]) >= least && Math.abs(pulse[i + 1]) <= Math.abs(pulse[i]))
                .findFirst()
                .orElse(0);
    }

    /** The windows of all stations, from their vertical components. The period is made to grow evenly with time, as loss makes it. */
    public static List<PulseWindow> of(Well well, double length) {
        PulseWindow[] windows = new PulseWindow[well.size()];
        Axis time = well.time();
        for (int[] source : well.bySource()) {
            double[][] traces = IntStream.of(source)
                    .mapToObj(i -> Vectors.doubles(well.vertical()[i]))
                    .toArray(double[][]::new);
            double[] breaks = Vectors.of(
                    source.length, n -> well.stations().get(source[n]).firstBreak());
            double[] rises = Vectors.of(
                    source.length,
                    n -> Math.max(2 * time.step(), time.at(firstCrest(traces[n], time, breaks[n])) - breaks[n]));
            double[] centres = Vectors.of(source.length, n -> breaks[n] + 1.4 * Stats.median(rises));
            double[] periods = Vectors.of(source.length, n -> 2 * Stats.median(rises));
            for (int pass = 0; pass < 6; pass++) {
                for (int n = 0; n < source.length; n++) {
                    PulseWindow window = new PulseWindow(centres[n], periods[n], USUAL_LENGTH).onto(traces[n], time);
                    centres[n] = Vectors.clamp(window.centre(), breaks[n], breaks[n] + 2 * periods[n]);
                    periods[n] = 1 / window.centroid(traces[n], time);
                }
                double median = Stats.median(periods);
                LineFit trend = LineFit.robust(breaks, periods);
                Arrays.setAll(
                        periods,
                        n -> trend.slope() > 0 ? Vectors.clamp(trend.at(breaks[n]), median / 2, 2 * median) : median);
            }
            IntStream.range(0, source.length)
                    .forEach(n -> windows[source[n]] = new PulseWindow(centres[n], periods[n], length));
        }
        return List.of(windows);
    }

    /** When the first lobe has risen to a third of its height. */
    static double leadingEdge(double[] samples, Axis time, double firstBreak) {
        int crest = firstCrest(samples, time, firstBreak);
        int above = crest;
        while (above > 1 && samples[above - 1] / samples[crest] > 1 / 3.0) {
            above--;
        }
        return above == 0 || samples[above] == samples[above - 1]
                ? time.at(above)
                : time.at(above - (samples[above] - samples[crest] / 3) / (samples[above] - samples[above - 1]));
    }

    /** The crest of the first lobe after the first break that stands clear of what came before. */
    static int firstCrest(double[] samples, Axis time, double firstBreak) {
        int start = time.nearest(firstBreak);
        double quiet = Math.max(
                0.02 * Vectors.max(Vectors.map(samples, Math::abs)),
                5 * Stats.mean(0, 2 * Stats.deviation(Arrays.copyOf(samples, start))));
        int crest = start;
        for (int i = start;
                i < samples.length && (Math.abs(samples[crest]) < quiet || samples[i] / samples[crest] > 0.5);
                i++) {
            crest = Math.abs(samples[i]) > Math.abs(samples[crest]) ? i : crest;
        }
        return crest;
    }
}
