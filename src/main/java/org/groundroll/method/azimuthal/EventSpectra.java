package org.groundroll.method.azimuthal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundroll.numerics.LeastSquares;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Nice;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/**
 * One reflection's spectra on the traces of a superbin.
 *
 * @param logAmplitude {@code [trace][frequency of the band]}
 * @param band spaced so that neighbouring frequencies have nearly independent noise
 * @param seenShare see {@link EventWindow#seenShare}
 * @param signal with {@code noise}, the median spectra at all the window's frequencies, with a peak of 1
 * @param kept which of the traces given these are
 */
public record EventSpectra(
        NmoEllipse ellipse,
        EventWindow window,
        Axis band,
        double period,
        double seenShare,
        double[] offsets,
        double[] azimuths,
        double[][] logAmplitude,
        double[] signal,
        double[] noise,
        int[] kept) {
    public static final int FEWEST_FREQUENCIES = 5;
    private static final double USUAL_PERIODS = 6;
    private static final double LEAST_SNR = 3;
    private static final double FAINTEST = 0.2;

    /** Head waves may lead the reflection's own velocity by this much. */
    private static final double FIRST_ARRIVAL = 1.6;

    /** One over the centroid of the power spectrum around a hyperbola. */
    public static double period(List<BinTrace> traces, NmoEllipse rough) {
        EventWindow window = new EventWindow(rough.t0() / 2, step(traces));
        double[] power = Vectors.map(
                median(sample(traces).stream()
                        .map(trace ->
                                unit(window.amplitudes(window.cut(trace, rough.time(trace.offset(), trace.azimuth())))))
                        .toList()),
                value -> value * value);
        double floor = Vectors.max(power) / 10;
        double[] strong = Vectors.map(power, value -> Math.max(0, value - floor));
        return Vectors.sum(strong) / Vectors.dot(strong, window.frequencies().values());
    }

    private static double step(List<BinTrace> traces) {
        return Vectors.max(Vectors.of(traces, trace -> trace.time().step()));
    }

    private static List<BinTrace> sample(List<BinTrace> traces) {
        return IntStream.range(0, traces.size())
                .filter(i -> i % (traces.size() / 200 + 1) == 0)
                .mapToObj(traces::get)
                .toList();
    }

    private static double[] unit(double[] spectrum) {
        double peak = Vectors.max(spectrum);
        return Vectors.map(spectrum, value -> value / peak);
    }

    private static double[] median(List<double[]> spectra) {
        return Vectors.of(spectra.get(0).length, f -> Stats.median(Vectors.of(spectra, spectrum -> spectrum[f])));
    }

    /**
     * The spectra, or nothing where no band stands above the noise. What is NaN is taken from the data.
     *
     * @param length of the window
     */
    public static Optional<EventSpectra> of(
            List<BinTrace> all, NmoEllipse ellipse, double period, double length, double low, double high) {
        EventWindow window =
                new EventWindow(Double.isNaN(length) ? Nice.round(USUAL_PERIODS * period, 2) : length, step(all));
        ToDoubleFunction<BinTrace> time = trace -> ellipse.time(trace.offset(), trace.azimuth());
        int[] kept = IntStream.range(0, all.size())
                .filter(i -> {
                    double centre = time.applyAsDouble(all.get(i));
                    double[] cut = window.cut(all.get(i), centre);
                    return all.get(i).holds(centre - window.length() / 2, centre + window.length() / 2)
                            && Vectors.dot(cut, cut) > 0
                            && Double.isFinite(Vectors.sum(cut));
                })
                .toArray();
        if (kept.length == 0) {
            return Optional.empty();
        }
        List<BinTrace> traces = IntStream.of(kept).mapToObj(all::get).toList();
        double middle = Stats.median(Vectors.of(traces, BinTrace::offset));
        List<BinTrace> far =
                sample(traces.stream().filter(trace -> trace.offset() >= middle).toList());
        Function<BinTrace, double[]> spectrum =
                trace -> window.amplitudes(window.cut(trace, time.applyAsDouble(trace)));
        double[] signal =
                median(far.stream().map(spectrum).map(EventSpectra::unit).toList());
        double[] noise = median(far.stream()
                .map(trace -> {
                    double centre = Math.max(
                                    trace.time().first(),
                                    trace.offset() / (FIRST_ARRIVAL * ellipse.fast()) - window.length())
                            + window.length() / 2;
                    double peak = Vectors.max(spectrum.apply(trace));
                    return Vectors.map(
                            window.amplitudes(window.cut(trace, centre)),
                            value -> centre + window.length() > time.applyAsDouble(trace) ? 0 : value / peak);
                })
                .toList());
        Axis dense = window.frequencies();
        int peak = Math.max(0, Stats.largest(signal));
        IntPredicate good = f -> f > 0
                && f < 0.8 * dense.count()
                && signal[f] >= Math.max(FAINTEST * signal[peak], LEAST_SNR * noise[f]);
        int first = Double.isNaN(low)
                ? Math.max(
                        dense.nearest(1.5 / window.length()),
                        peak
                                + 1
                                - (int) IntStream.iterate(peak, good, f -> f - 1)
                                        .count())
                : dense.nearest(low);
        int last = Double.isNaN(high)
                ? peak - 1 + (int) IntStream.iterate(peak, good, f -> f + 1).count()
                : dense.nearest(high);
        int stride = Math.min(dense.nearest(1 / window.length()), (last - first) / (FEWEST_FREQUENCIES - 1));
        if (stride < 1) {
            return Optional.empty();
        }
        Axis band = new Axis(dense.at(first), stride * dense.step(), (last - first) / stride + 1);
        EventWindow wide = new EventWindow(Math.max(window.length(), 10 * period), window.step());
        double[] whole = Vectors.moving(
                median(far.stream()
                        .map(trace -> unit(wide.amplitudes(wide.cut(trace, time.applyAsDouble(trace)))))
                        .toList()),
                wide.frequencies().nearest(0.08 / period),
                Stats::mean);
        return Optional.of(new EventSpectra(
                ellipse,
                window,
                band,
                period,
                window.seenShare(wide.frequencies(), whole, band),
                Vectors.of(traces, BinTrace::offset),
                Vectors.of(traces, BinTrace::azimuth),
                traces.stream()
                        .map(spectrum)
                        .map(amplitudes -> Vectors.of(band.count(), f -> Math.log(amplitudes[first + f * stride])))
                        .toArray(double[][]::new),
                signal,
                noise,
                kept));
    }

    EventSpectra with(Axis frequencies, double[][] logs) {
        return new EventSpectra(
                ellipse, window, frequencies, period, seenShare, offsets, azimuths, logs, signal, noise, kept);
    }

    /**
     * The spectra as they would be at the middle of their sectors. Across a sector, the change of loss over the whole path
     * may be as large as what offset adds to it, and would swamp the ratios.
     */
    public EventSpectra centred(double width) {
        BiFunction<Integer, Double, double[]> terms = (i, azimuth) ->
                Vectors.of(6, term -> Harmonic.terms(azimuth)[term % 3] * (term < 3 ? 1 : time(i) - ellipse.t0()));
        int[] sound = IntStream.range(0, offsets.length)
                .filter(i -> Double.isFinite(Vectors.sum(logAmplitude[i])))
                .toArray();
        return LeastSquares.fit(
                        IntStream.of(sound)
                                .mapToObj(i -> terms.apply(i, azimuths[i]))
                                .toArray(double[][]::new),
                        Vectors.of(
                                sound.length,
                                n -> LineFit.of(band.values(), logAmplitude[sound[n]])
                                        .slope()))
                .map(fit -> with(
                        band,
                        IntStream.range(0, offsets.length)
                                .mapToObj(i -> {
                                    double tilt =
                                            Vectors.dot(fit, terms.apply(i, width * Math.round(azimuths[i] / width)))
                                                    - Vectors.dot(fit, terms.apply(i, azimuths[i]));
                                    return Vectors.of(band.count(), f -> logAmplitude[i][f] + tilt * band.at(f));
                                })
                                .toArray(double[][]::new)))
                .orElse(this);
    }

    public double time(int trace) {
        return ellipse.time(offsets[trace], azimuths[trace]);
    }
}
