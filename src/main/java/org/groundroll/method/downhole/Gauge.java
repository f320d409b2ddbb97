package org.groundroll.method.downhole;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groundroll.method.modelling.Column;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Nice;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/**
 * A way of measuring the direct pulses, fixed on the field records. Simulated records are read with the very same
 * windows, corrections, band and scales, so that whatever those do to one they do to the other.
 *
 * @param frequency the pulses' mean frequency
 * @param sign of their first strong lobe, whose peak is the amplitude
 * @param band the frequencies of the spectral ratios
 * @param arrivals with {@code cycles}, each station's time, and π times the periods of the dominant frequency that have passed by then
 */
public record Gauge(
        Conditioning conditioning,
        double frequency,
        double sign,
        List<PulseWindow> windows,
        List<Ray> rays,
        double[] logGain,
        Axis band,
        double[] arrivals,
        double[] cycles) {
    private static final int FREQUENCIES = 24;

    /** The band ends where the weakest pulse falls to this share of its peak, or to three times its noise. */
    private static final double FAINTEST = 0.25;

    /** The two measures of loss. */
    public enum Measure {
        AMPLITUDE_DECAY,
        SPECTRAL_RATIO
    }

    /**
     * What is read at each station.
     *
     * @param logAmplitude of the corrected peak
     * @param logSpectra {@code [station][frequency of the band]}, corrected likewise
     */
    public record Reading(double[] logAmplitude, double[][] logSpectra, double[] centroid, double[] riseTime) {}

    /** The part of a band that the caller leaves as NaN is taken from the pulses. */
    public static Gauge of(
            Well well,
            Velocities velocities,
            Column model,
            Conditioning conditioning,
            double length,
            double low,
            double high) {
        Well filtered = conditioning.filtered(well, velocities.frequency());
        List<PulseWindow> windows = PulseWindow.of(filtered, length);
        List<Ray> rays = well.stations().stream()
                .map(station -> Ray.to(model, station.offset(), station.depth()))
                .toList();
        double[] logGain = Vectors.of(
                well.size(),
                i -> conditioning.logGain(
                        model,
                        well.stations().get(i),
                        rays.get(i),
                        model.at(well.stations().get(i).depth()).vp() / velocities.frequency()));
        double[] usable = usable(filtered, windows);
        Axis band =
                Axis.spanning(Double.isNaN(low) ? usable[0] : low, Double.isNaN(high) ? usable[1] : high, FREQUENCIES);
        double[] arrivals = velocities.arrivals();
        double[] cycles = new double[well.size()];
        for (int[] source : well.bySource()) {
            for (int n = 1; n < source.length; n++) {
                cycles[source[n]] = cycles[source[n - 1]]
                        + Math.PI
                                * (arrivals[source[n]] - arrivals[source[n - 1]])
                                * (1 / windows.get(source[n]).period()
                                        + 1 / windows.get(source[n - 1]).period())
                                / 2;
            }
        }
        double signs = Vectors.sum(Vectors.of(well.size(), i -> {
            double[] pulse = windows.get(i).cut(Vectors.doubles(filtered.vertical()[i]), well.time());
            return Math.signum(pulse[PulseWindow.firstLobe(pulse, 0.6)]);
        }));
        return new Gauge(
                conditioning,
                velocities.frequency(),
                signs < 0 ? -1 : 1,
                windows,
                rays,
                logGain,
                band,
                arrivals,
                cycles);
    }

    private static double[] usable(Well well, List<PulseWindow> windows) {
        double[][] ends = IntStream.range(0, well.size())
                .mapToObj(i -> {
                    PulseWindow window = windows.get(i);
                    double[] trace = Vectors.doubles(well.vertical()[i]);
                    PulseWindow before = new PulseWindow(
                            2 * well.stations().get(i).firstBreak() - window.end(), window.period(), window.length());
                    Axis frequencies = Axis.spanning(
                            0.3 / window.period(),
                            Math.min(3 / window.period(), 0.45 / well.time().step()),
                            90);
                    double[] signal = Vectors.map(
                            frequencies.values(),
                            frequency -> window.spectrum(trace, well.time(), frequency)
                                    .abs());
                    double[] noise = Vectors.moving(
                            Vectors.map(
                                    frequencies.values(),
                                    frequency -> before.spectrum(trace, well.time(), frequency)
                                            .abs()),
                            15,
                            Stats::mean);
                    int peak = Math.max(0, Stats.largest(signal));
                    IntPredicate good = f -> f >= 0
                            && f < signal.length
                            && signal[f]
                                    >= Math.max(FAINTEST * signal[peak], Math.min(0.7 * signal[peak], 3 * noise[f]));
                    return IntStream.of(-1, 1)
                            .mapToDouble(way -> frequencies.at(peak
                                    + way
                                            * (double) IntStream.iterate(peak + way, good, f -> f + way)
                                                    .count()))
                            .toArray();
                })
                .toArray(double[][]::new);
        return new double[] {
            Nice.round(Stats.quantile(Vectors.column(ends, 0), 0.9), 2),
            Nice.round(Stats.quantile(Vectors.column(ends, 1), 0.1), 2)
        };
    }

    /** The motion along each ray, as it is measured, and the windows moved onto it. */
    public record Pulses(double[][] traces, List<PulseWindow> windows) {}

    public Pulses pulses(Well raw) {
        Well well = conditioning.filtered(raw, frequency);
        List<PulseWindow> moved = IntStream.range(0, well.size())
                .mapToObj(i -> windows.get(i).onto(Vectors.doubles(well.vertical()[i]), well.time()))
                .toList();
        return new Pulses(
                conditioning.withoutUpgoing(
                        IntStream.range(0, well.size())
                                .mapToObj(i -> conditioning.alongRay(well, i, moved.get(i), rays.get(i)))
                                .toArray(double[][]::new),
                        moved,
                        well.bySource(),
                        well.time()),
                moved);
    }

    public Reading read(Well well) {
        Pulses pulses = pulses(well);
        Axis time = well.time();
        double[][] traces = pulses.traces();
        List<PulseWindow> moved = pulses.windows();
        double[][] lobes = IntStream.range(0, traces.length)
                .mapToObj(i -> moved.get(i).lobe(traces[i], time, sign))
                .toArray(double[][]::new);
        return new Reading(
                Vectors.of(traces.length, i -> Math.log(lobes[i][0]) + logGain[i]),
                Vectors.of(
                        traces.length,
                        band.count(),
                        (i, f) -> Math.log(moved.get(i)
                                        .spectrum(traces[i], time, band.at(f))
                                        .abs())
                                + logGain[i]),
                Vectors.of(traces.length, i -> moved.get(i).centroid(traces[i], time)),
                Vectors.column(lobes, 1));
    }

    /** How clear of the S wave a station's window is, from near 0 to 1. Vs is not measured, and the wave may be under a period behind. */
    public double clearance(int station) {
        return rising(station, 1.3, 1.5);
    }

    /** A weight that rises from near 0 to 1 over some periods of travel. */
    private double rising(int station, double from, double periods) {
        return 0.002
                + Taper.ramp((rays.get(station).time() / windows.get(station).period() - from) / periods);
    }

    /** A spectrum holds all that the window does. The peak comes before the S wave, but for within a wavelength of the source. */
    public double[] weights(Measure measure) {
        return Vectors.of(rays.size(), i -> measure == Measure.AMPLITUDE_DECAY ? rising(i, 0.7, 0.6) : clearance(i));
    }

    /** The scale along which a loss of 1/Q lowers {@link #ordinate} with a slope of 1/Q. */
    public double[] abscissa(Measure measure) {
        return measure == Measure.AMPLITUDE_DECAY ? cycles : arrivals;
    }

    /** The slope of one level's ln spectrum less that of another's is the slope of their ratio, so each level's is found once. */
    public double[] ordinate(Reading reading, Measure measure) {
        return measure == Measure.AMPLITUDE_DECAY
                ? reading.logAmplitude()
                : Vectors.of(
                        reading.logSpectra().length,
                        i -> LineFit.of(band.values(), reading.logSpectra()[i]).slope() / Math.PI);
    }
}
