package org.groundroll.method.azimuthal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Earth;
import org.groundroll.method.modelling.Material;
import org.groundroll.method.modelling.PlaneWaves;
import org.groundroll.method.modelling.Wavelet;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/**
 * What thin layers do to a reflection that crosses them down and up: ln of its windowed spectrum over the same without
 * them, {@code [frequency][slowness]}. The multiples that come within the window count, and later ones do not.
 */
public record Overburden(Axis frequencies, Axis slownesses, double[][] logs) {
    private static final int SLOWNESSES = 24;
    private static final double DAMPING = 5;

    /** @param like an event, whose window, band and depth are used */
    public static Overburden of(Column log, EventSpectra like) {
        Column layers = log.above(like.ellipse().depth());
        double longest = Vectors.max(
                Vectors.of(like.offsets().length, i -> like.ellipse().slowness(like.offsets()[i], like.azimuths()[i])));
        Axis slownesses = Axis.spanning(
                0,
                Math.min(
                        1.15 * longest,
                        0.98 / Earth.of(layers).range(Material::vp).getMax()),
                SLOWNESSES);
        EventWindow window = like.window();
        int size = Fft.size(3 * window.count());
        double duration = size * window.step();
        double peak = like.band().at(like.band().count() / 2.5);
        Wavelet wavelet = new Wavelet(Wavelet.Form.RICKER, peak, window.length());
        double[] source =
                Fft.forward(Vectors.of(size, t -> wavelet.at(t * window.step()) * Math.exp(-DAMPING * t / size)), size);
        Function<DoubleFunction<Complex>, double[]> seen = filter -> {
            Complex[] spectrum = IntStream.rangeClosed(0, size / 2)
                    .mapToObj(k -> k / duration > 3.5 * peak
                            ? Complex.ZERO
                            : filter.apply(k / duration).times(new Complex(source[2 * k], source[2 * k + 1])))
                    .toArray(Complex[]::new);
            double[] damped =
                    Fft.inverse(Vectors.of(size + 2, n -> n % 2 == 0 ? spectrum[n / 2].re() : spectrum[n / 2].im()));
            double[] trace = Vectors.of(size * 3 / 4, t -> damped[t] * Math.exp(DAMPING * t / size));
            double centre = window.step() * Stats.largest(Fft.envelope(trace, 1));
            return Vectors.map(
                    window.amplitudes(window.cut(
                            new BinTrace(0, 0, new Axis(0, window.step(), trace.length), Vectors.floats(trace)),
                            centre)),
                    Math::log);
        };
        double[] plain = seen.apply(frequency -> Complex.ONE);
        double[][] layered = Arrays.stream(slownesses.values())
                .parallel()
                .mapToObj(slowness -> seen.apply(frequency -> {
                    Complex oneWay = PlaneWaves.arriving(
                            layers, slowness, new Complex(2 * Math.PI * frequency, -DAMPING / duration));
                    return oneWay.times(oneWay);
                }))
                .toArray(double[][]::new);
        Axis frequencies =
                new Axis(0, window.frequencies().step(), window.frequencies().nearest(3 * peak) + 1);
        return new Overburden(
                frequencies,
                slownesses,
                Vectors.of(frequencies.count(), SLOWNESSES, (f, p) -> layered[p][f] - plain[f]));
    }

    double at(double frequency, double slowness) {
        return Vectors.interpolate(slownesses.values(), logs[frequencies.nearest(frequency)], slowness);
    }
}
