package org.groundroll.method.modelling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Words;
import org.groundroll.numerics.Bessel;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Point;

/**
 * A vertical point force in flat layers, exactly: near field, multiples and surface waves. The integral over wavenumber is a
 * Fourier–Bessel series, for a cylinder whose wall is too far away to be heard, and the frequency is complex, which damps
 * what would wrap around in time (Bouchon, 1981).
 */
public record WavenumberIntegration(Experiment experiment) implements Simulator {
    /** What wraps around is damped by this many nepers. */
    private static final double DAMPING = 6;

    private static final double MOST_TERMS = 2e11;
    private static final int PIXELS = 90;

    /** The sums of one shot: the FFT's length, the frequencies used, the cylinder's radius and how far the wavenumbers run past the slowest wave. */
    private record Series(Column layers, int size, int frequencies, double radius, double slowest, double taper) {
        double omega(int f, double interval) {
            return 2 * Math.PI * f / (size * interval);
        }

        int terms(double omega) {
            return (int) Math.min(1e9, (omega / slowest + taper) * radius / Math.PI + 2);
        }
    }

    @Override
    public String check(Spread spread, long memory) {
        Series series = series(spread, experiment.time(), experiment.wavelet().highest() * 1.5);
        int terms = series.terms(
                series.omega(series.frequencies(), experiment.time().step()));
        String sums = Words.count(series.layers().count(), "layer") + ", " + series.frequencies()
                + " frequencies and up to " + Words.count(terms, "wavenumber");
        if (bytes(spread) > memory
                || (double) terms * series.frequencies() * (series.layers().count() + spread.size() / 20.0)
                        > MOST_TERMS) {
            throw new BadInputException(
                    "the layers",
                    sums + " need " + Words.format("%,d MB of %,d", bytes(spread) >> 20, memory >> 20)
                            + ", or more than a day for each shot",
                    "Shorten the record, lower the source's frequency, or use fewer layers or receivers");
        }
        return sums;
    }

    @Override
    public long bytes(Spread spread) {
        Series series = series(spread, experiment.time(), experiment.wavelet().highest() * 1.5);
        return 16L
                * spread.size()
                * (series.size()
                        + series.terms(series.omega(
                                series.frequencies(), experiment.time().step())));
    }

    @Override
    public Recording shoot(Spread spread, int snapshots) {
        return new Recording(
                toForce(spread, experiment.time()), snapshots == 0 ? List.of() : snapshots(spread, snapshots));
    }

    private float[][] toForce(Spread spread, Axis time) {
        Wavelet wavelet = experiment.wavelet();
        int lead = (int) Math.max(
                0,
                Math.ceil((time.first() - wavelet.delay() + Wavelet.lead(wavelet.form(), wavelet.frequency()))
                        / time.step()));
        Axis longer = new Axis(time.at(-lead), time.step(), time.count() + lead);
        return Stream.of(convolved(spread, longer, Vectors.map(longer.values(), wavelet::at), 1.5 * wavelet.highest()))
                .map(trace -> Arrays.copyOfRange(trace, lead, trace.length))
                .toArray(float[][]::new);
    }

    /** The records of any force, given on the experiment's time axis and holding nothing above a frequency. */
    public float[][] shoot(Spread spread, double[] force, double highest) {
        return convolved(spread, experiment.time(), force, highest);
    }

    private Column layers() {
        Earth earth = experiment.earth();
        Fluctuations random = earth.fluctuations();
        Column smooth = earth.columns().get(0);
        if (random.deviation() == 0) {
            return smooth;
        }
        double step = random.height() / 4;
        Column cut =
                smooth.cutAt(Vectors.of((int) Math.min(1e5, Math.ceil(random.bottom() / step)) + 1, n -> n * step));
        return new Column(
                0,
                cut.tops(),
                IntStream.range(0, cut.count())
                        .mapToObj(n -> earth.at(0, 0, cut.tops()[n] + Math.min(step, cut.thickness(n)) / 2))
                        .toList());
    }

    private Series series(Spread spread, Axis time, double highest) {
        Column layers = layers();
        DoubleSummaryStatistics vs = Earth.of(layers).range(Material::vs);
        double loss = Earth.of(layers).range(Material::loss).getMax();
        double duration = time.count() * time.step();
        int size = 2 * (int) Math.ceil(0.65 * time.count() + 8);
        double farthest = spread.receivers().stream()
                .mapToDouble(spread.source()::distanceTo)
                .max()
                .orElse(0);
        // Past the slowest wave only the static field is left. It dies away below the source, and beside it a smooth
        // end to the sum is not seen.
        double taper = spread.receivers().stream()
                .mapToDouble(receiver -> Math.min(
                        20 / Math.abs(receiver.z() - spread.source().z()),
                        30
                                / Math.max(
                                        spread.source().distanceTo(receiver),
                                        0.2 * vs.getMin() / experiment.wavelet().frequency())))
                .max()
                .orElse(1);
        return new Series(
                layers.cutAt(DoubleStream.concat(
                                DoubleStream.of(-spread.source().z()),
                                spread.receivers().stream().mapToDouble(receiver -> -receiver.z()))
                        .toArray()),
                size,
                (int) Math.min(size / 2.0, Math.ceil(highest * size * time.step())) + 1,
                Math.max(
                        1.2 * farthest,
                        0.55
                                * (farthest
                                        + (1 + loss)
                                                * Earth.of(layers)
                                                        .range(Material::vp)
                                                        .getMax()
                                                * duration)),
                vs.getMin() / (1.25 + 2 * loss),
                taper);
    }

    private float[][] convolved(Spread spread, Axis time, double[] force, double highest) {
        Series series = series(spread, time, highest);
        double interval = time.step();
        double decay = DAMPING / (series.size() * interval);
        double[] source =
                Fft.forward(Vectors.of(force.length, i -> force[i] * Math.exp(-decay * i * interval)), series.size());
        int most = series.terms(series.omega(series.frequencies(), interval));
        double[] zeros = Vectors.of(most, n -> Bessel.zero(n + 1));
        double[] weights = Vectors.map(zeros, zero -> 1 / (Math.PI * Math.pow(series.radius() * Bessel.j(1, zero), 2)));
        Map<List<Double>, double[]> tables = new HashMap<>();
        double[][] kernels = new double[spread.size()][];
        int[] boundaries = new int[spread.size()];
        for (int r = 0; r < spread.size(); r++) {
            int order = spread.components().get(r).isHorizontal() ? 1 : 0;
            double offset = spread.source().distanceTo(spread.receivers().get(r));
            kernels[r] = tables.computeIfAbsent(
                    List.of((double) order, offset),
                    key -> Vectors.of(most, n -> weights[n] * Bessel.j(order, zeros[n] * offset / series.radius())));
            boundaries[r] = series.layers().layerAt(-spread.receivers().get(r).z());
        }
        double[][] spectra = new double[spread.size()][series.size() + 2];
        Matrix2[] displacement = new Matrix2[series.layers().count()];
        boolean[] radial = new boolean[spread.size()];
        IntStream.range(0, radial.length)
                .forEach(r -> radial[r] = spread.components().get(r).isHorizontal());
        int sourceBoundary = series.layers().layerAt(-spread.source().z());
        for (int f = 0; f < series.frequencies(); f++) {
            double omega = series.omega(f, interval);
            LayerStack stack = new LayerStack(
                    series.layers(),
                    new Complex(omega, -decay),
                    experiment.wavelet().frequency());
            double[] sums = new double[2 * spread.size()];
            for (int n = 0; n < series.terms(omega); n++) {
                double k = zeros[n] / series.radius();
                double fade = Taper.ramp(Taper.ramp(1 - (k - omega / series.slowest()) / series.taper()));
                stack.respond(k, sourceBoundary, displacement);
                for (int r = 0; r < radial.length; r++) {
                    Matrix2 there = displacement[boundaries[r]];
                    sums[2 * r] += fade * kernels[r][n] * (radial[r] ? there.br() : there.dr());
                    sums[2 * r + 1] += fade * kernels[r][n] * (radial[r] ? there.bi() : there.di());
                }
            }
            Complex velocity = new Complex(source[2 * f], source[2 * f + 1]).times(new Complex(decay, omega));
            for (int r = 0; r < radial.length; r++) {
                Complex value = new Complex(sums[2 * r], sums[2 * r + 1]).times(velocity);
                spectra[r][2 * f] = value.re();
                spectra[r][2 * f + 1] = value.im();
            }
        }
        return IntStream.range(0, spread.size())
                .mapToObj(r -> {
                    double[] damped = Fft.inverse(spectra[r]);
                    double share = share(spread, r);
                    return Vectors.floats(
                            Vectors.of(time.count(), i -> share * damped[i] * Math.exp(decay * i * interval)));
                })
                .toArray(float[][]::new);
    }

    /** How much of the vertical or the radial motion a sensor feels. */
    private static double share(Spread spread, int sensor) {
        Point receiver = spread.receivers().get(sensor);
        double offset = Math.max(Double.MIN_NORMAL, spread.source().distanceTo(receiver));
        return switch (spread.components().get(sensor)) {
            case INLINE -> (receiver.x() - spread.source().x()) / offset;
            case CROSSLINE -> (receiver.y() - spread.source().y()) / offset;
            case VERTICAL, UNKNOWN -> 1;
        };
    }

    /** From a grid of sensors beside the source, recorded at no finer an interval than the wavelet needs. */
    private List<Snapshot> snapshots(Spread spread, int count) {
        double reach = Math.max(
                spread.longestRange(),
                experiment.earth().range(Material::vs).getMin()
                        / experiment.wavelet().frequency());
        Axis x = new Axis(spread.source().x() + reach / PIXELS, reach / PIXELS, PIXELS);
        Axis depth = new Axis(
                reach / PIXELS, reach / PIXELS, spread.extent(Point::z).getMin() < -reach / 2 ? PIXELS : PIXELS / 2);
        double travel = reach / experiment.earth().at(0, 0, reach / 30).vs();
        Axis time = Axis.multiples(
                0.3 / experiment.wavelet().highest(),
                0,
                Math.min(experiment.time().last(), experiment.wavelet().delay() + travel));
        float[][] traces = toForce(
                Spread.vertical(
                        spread.source(),
                        IntStream.range(0, x.count() * depth.count())
                                .mapToObj(n -> new Point(
                                        x.at(Math.floorDiv(n, depth.count())),
                                        spread.source().y(),
                                        -depth.at(n % depth.count())))
                                .toList()),
                time);
        return IntStream.rangeClosed(1, count)
                .map(n -> time.nearest(experiment.wavelet().delay()
                        + (time.last() - experiment.wavelet().delay()) * n / (count + 0.5)))
                .mapToObj(sample -> new Snapshot(
                        time.at(sample),
                        x,
                        depth,
                        Vectors.of(x.count(), depth.count(), (i, k) -> traces[i * depth.count() + k][sample])))
                .toList();
    }
}
