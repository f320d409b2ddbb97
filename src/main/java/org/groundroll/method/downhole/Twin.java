package org.groundroll.method.downhole;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Earth;
import org.groundroll.method.modelling.Experiment;
import org.groundroll.method.modelling.Material;
import org.groundroll.method.modelling.PlaneWaves;
import org.groundroll.method.modelling.Spread;
import org.groundroll.method.modelling.Wavelet;
import org.groundroll.method.modelling.WavenumberIntegration;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Component;
import org.groundroll.survey.Point;

/**
 * A simulated twin of a well's survey: its geometry through some layers, by wavenumber integration. Every model is shot
 * with one broad pulse, and a filter then gives it the survey's own wavelet.
 *
 * @param time the field records' axis, from whose start the simulation's own clock runs
 * @param frequency at which the layers' velocities hold
 * @param pulse f0 of the broad pulse
 */
public record Twin(List<Station> stations, Axis time, double frequency, double pulse) {
    /** Of the peak: what the broad pulse holds less of than this is not raised. */
    private static final double WATER_LEVEL = 0.01;

    private static final int PASSES = 4;

    /** Motion, {@code [station][time]}. */
    public record Motion(float[][] vertical, float[][] radial) {}

    public static Twin of(Well well, Gauge gauge) {
        double highest = 1 / Vectors.min(Vectors.of(gauge.windows(), PulseWindow::period));
        double latest = Vectors.max(Vectors.of(
                        well.size(),
                        i -> Math.max(
                                gauge.rays().get(i).time(),
                                well.stations().get(i).firstBreak())))
                + 3 * Vectors.max(Vectors.of(gauge.windows(), PulseWindow::period));
        Axis time = new Axis(well.time().first(), well.time().step(), (int)
                Math.ceil(1.1 * latest / well.time().step()));
        return new Twin(well.stations(), time, gauge.frequency(), Math.min(1.1 * highest, 0.12 / time.step()));
    }

    private Wavelet wavelet() {
        return Wavelet.of(Wavelet.Form.GAUSSIAN, pulse);
    }

    public Motion shoot(Column layers) {
        List<Point> places = stations.stream()
                .map(station -> new Point(station.offset(), 0, -station.depth()))
                .toList();
        Spread spread = new Spread(
                Point.at(0),
                Stream.of(places, places).flatMap(List::stream).toList(),
                Stream.of(Component.VERTICAL, Component.INLINE)
                        .flatMap(component -> places.stream().map(place -> component))
                        .toList());
        Axis own = new Axis(0, time.step(), time.count());
        float[][] traces = new WavenumberIntegration(Experiment.of(
                        Experiment.Solver.LAYERS,
                        Earth.of(layers),
                        new Wavelet(Wavelet.Form.GAUSSIAN, frequency, 0),
                        own))
                .shoot(spread, Vectors.map(own.values(), wavelet()::at), 4 * pulse);
        return new Motion(
                Arrays.copyOf(traces, places.size()), Arrays.copyOfRange(traces, places.size(), traces.length));
    }

    /**
     * What makes a simulation look like the field records: the filter under which its pulse is theirs at the highest level that is clear of the S wave.
     *
     * @param model a simulation of some smooth layers
     */
    public Function<Motion, Well> dressing(Motion model, Well field, Gauge gauge, Column layers) {
        int[] levels = field.reference();
        int top = IntStream.of(levels)
                .filter(i -> gauge.clearance(i) > 0.8)
                .findFirst()
                .orElse(levels[levels.length - 1]);
        int count = field.time().count();
        int size = Fft.size(2 * Math.max(count, time.count()));
        PulseWindow window = PulseWindow.of(
                        field,
                        Math.max(
                                PulseWindow.USUAL_LENGTH,
                                gauge.windows().get(top).length()))
                .get(top);
        double shift = window.centre()
                - time.first()
                - Ray.to(layers, stations.get(top).offset(), stations.get(top).depth())
                        .time()
                - wavelet().delay();
        Complex[] filter = IntStream.rangeClosed(0, size / 2)
                .mapToObj(k -> new Complex(0, -2 * Math.PI * k * shift / (size * time.step())).exp())
                .toArray(Complex[]::new);
        Complex[] wanted = spectrum(window.cut(Vectors.doubles(field.vertical()[top]), field.time()), size);
        double largest = Vectors.max(Vectors.of(wanted.length, k -> wanted[k].abs()));
        for (int pass = 0; pass < PASSES; pass++) {
            Complex[] made = spectrum(window.cut(filtered(model.vertical()[top], filter, count), field.time()), size);
            double scale = largest / Vectors.max(Vectors.of(made.length, k -> made[k].abs()));
            double floor = Math.pow(WATER_LEVEL * largest, 2);
            Arrays.setAll(
                    filter,
                    k -> filter[k]
                            .times(scale)
                            .times(wanted[k]
                                    .times(new Complex(made[k].re(), -made[k].im()).times(scale))
                                    .plus(new Complex(floor, 0))
                                    .times(1 / (Math.pow(scale * made[k].abs(), 2) + floor))));
        }
        UnaryOperator<float[][]> each = rows -> Stream.of(rows)
                .map(row -> Vectors.floats(filtered(row, filter, count)))
                .toArray(float[][]::new);
        return motion -> new Well(
                field.time(),
                stations,
                each.apply(motion.vertical()),
                each.apply(motion.radial()),
                new float[stations.size()][count]);
    }

    /** How a simulation of smooth layers reads, once it has the field's wavelet. */
    public Gauge.Reading read(Motion motion, Column layers, Well field, Gauge gauge) {
        return gauge.read(dressing(motion, field, gauge, layers).apply(motion));
    }

    private static Complex[] spectrum(double[] samples, int size) {
        double[] parts = Fft.forward(samples, size);
        return IntStream.rangeClosed(0, size / 2)
                .mapToObj(k -> new Complex(parts[2 * k], parts[2 * k + 1]))
                .toArray(Complex[]::new);
    }

    /** The simulation ends while waves still pass, so its end is faded. */
    private static double[] filtered(float[] trace, Complex[] filter, int count) {
        Complex[] spectrum = spectrum(
                Vectors.of(trace.length, t -> trace[t] * Taper.ramp((trace.length - t) / (0.08 * trace.length))),
                2 * (filter.length - 1));
        return Arrays.copyOf(
                Fft.inverse(Vectors.of(
                        2 * filter.length,
                        n -> n % 2 == 0
                                ? spectrum[n / 2].times(filter[n / 2]).re()
                                : spectrum[n / 2].times(filter[n / 2]).im())),
                count);
    }

    /** What scattering alone does: a plane wave through the layers above each level and none below, set on a reading of the smooth model. */
    public static Gauge.Reading transmitted(
            Column layers, Column smooth, List<Station> stations, Gauge gauge, Gauge.Reading spectra) {
        double[][] logs = new double[stations.size()][];
        Arrays.setAll(logs, i -> {
            Column above = layers.above(stations.get(i).depth());
            Column smoothAbove = smooth.above(stations.get(i).depth());
            // No layer may turn the wave back.
            double slowness = Math.min(
                    gauge.rays().get(i).slowness(),
                    0.95 / Earth.of(above).range(Material::vp).getMax());
            return Vectors.map(
                    gauge.band().values(),
                    frequency -> Math.log(PlaneWaves.transmitted(above, slowness, frequency)
                            / PlaneWaves.transmitted(smoothAbove, slowness, frequency)));
        });
        double[] amplitude = Vectors.of(logs.length, i -> {
            double[] weights = Vectors.map(spectra.logSpectra()[i], Math::exp);
            return Math.log(Vectors.dot(weights, Vectors.map(logs[i], Math::exp)) / Vectors.sum(weights));
        });
        return new Gauge.Reading(amplitude, logs, Vectors.blank(logs.length), Vectors.blank(logs.length));
    }
}
