package org.groundroll.method.downhole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Material;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Fft;
import org.groundroll.numerics.Sinc;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Spreading;

/**
 * What is done to the records, real or simulated, before they are measured.
 *
 * @param upgoing the levels in the median filter that takes out up-going waves; 1 for none
 */
public record Conditioning(
        Spreading spreading, boolean radiation, boolean impedance, NearField nearField, int upgoing) {
    /** Below this angle the hybrid component multiplies noise by more than ten. */
    public static final double STEEPEST_FOR_HYBRID = Math.toRadians(10);

    /** The filters of the thesis's chapter 5. Both are exact only in uniform ground. */
    public enum NearField {
        NONE,
        /** Differentiates, and cuts what lies below half the pulse's frequency. */
        DIFFERENTIATE,
        /** The motion along the ray, less 2 cot θ times that across it. */
        HYBRID
    }

    /** The logarithm of the factor that makes amplitudes at different levels comparable. */
    double logGain(Column smooth, Station station, Ray ray, double wavelength) {
        double gain = spreading.logCorrection(ray.spreading()) - (radiation ? Math.log(Math.cos(ray.takeOff())) : 0);
        double here = backusImpedance(smooth, station.depth(), wavelength / 4);
        return gain + (impedance ? Math.log(2 * here / (here + backusImpedance(smooth, 0, wavelength / 4))) : 0);
    }

    /** The impedance that a wave feels at a depth: the mean density and the harmonic mean modulus within a reach (Backus, 1962). */
    static double backusImpedance(Column layers, double depth, double reach) {
        List<Material> near = IntStream.range(0, 40)
                .mapToDouble(n -> depth + reach * ((n + 0.5) / 20 - 1))
                .filter(at -> at >= 0)
                .mapToObj(layers::at)
                .toList();
        return Math.sqrt(Stats.mean(Vectors.of(near, Material::density))
                / Stats.mean(Vectors.of(near, material -> 1 / (material.density() * material.vp() * material.vp()))));
    }

    /** The motion along the ray. With three components its direction is the regression of the radial on the vertical, and with one that of the ray. */
    double[] alongRay(Well well, int station, PulseWindow window, Ray ray) {
        double[] vertical = Vectors.doubles(well.vertical()[station]);
        double[] radial = Vectors.doubles(well.first()[station]);
        if (!well.stations().get(station).horizontals()) {
            return Vectors.map(vertical, value -> value / Math.cos(ray.incidence()));
        }
        double angle = nearField == NearField.HYBRID ? ray.incidence() : incidence(well, station, window);
        double across = nearField == NearField.HYBRID ? 2 / Math.tan(angle) : 0;
        return Vectors.of(
                vertical.length,
                t -> vertical[t] * Math.cos(angle)
                        + radial[t] * Math.sin(angle)
                        - across * (radial[t] * Math.cos(angle) - vertical[t] * Math.sin(angle)));
    }

    public static double incidence(Well well, int station, PulseWindow window) {
        return Math.atan(Orientation.slope(
                window.cut(Vectors.doubles(well.vertical()[station]), well.time()),
                window.cut(Vectors.doubles(well.first()[station]), well.time())));
    }

    Well filtered(Well well, double frequency) {
        double step = well.time().step();
        return nearField != NearField.DIFFERENTIATE
                ? well
                : well.filtered(trace -> Fft.shape(
                        trace,
                        cycles -> new Complex(
                                0,
                                cycles
                                        / (step * frequency)
                                        * Taper.ramp(cycles / step / frequency / 0.5)
                                        * Taper.ramp(4 - cycles / step / frequency))));
    }

    /** Lines the pulses up, brings them to one size, and takes the median over neighbouring levels. An up-going wave crosses them, and drops out. */
    double[][] withoutUpgoing(double[][] traces, List<PulseWindow> windows, List<int[]> sources, Axis time) {
        double[][] kept = traces.clone();
        double[] sizes = upgoing == 1
                ? new double[0]
                : Vectors.of(traces.length, i -> windows.get(i).peak(traces[i], time)[1]);
        for (int[] source : upgoing == 1 ? List.<int[]>of() : sources) {
            for (int n = 0; n < source.length; n++) {
                int reach = Math.min(upgoing / 2, Math.min(n, source.length - 1 - n));
                int own = source[n];
                double[][] aligned = Arrays.stream(source, n - reach, n + reach + 1)
                        .mapToObj(i -> Vectors.map(
                                Vectors.doubles(Sinc.resample(
                                        Vectors.floats(traces[i]),
                                        (windows.get(i).centre()
                                                        - windows.get(own).centre())
                                                / time.step(),
                                        1,
                                        time.count())),
                                value -> value / sizes[i]))
                        .toArray(double[][]::new);
                double size = Math.exp(Stats.median(
                        Arrays.stream(source, n - reach, n + reach + 1).mapToDouble(i -> Math.log(sizes[i]))));
                kept[own] = Vectors.of(time.count(), t -> size * Stats.median(Vectors.column(aligned, t)));
            }
        }
        return kept;
    }

    /** Undoes a geophone's response, as far down as a third of its natural frequency. */
    public static Well withoutGeophone(Well well, double natural, double damping) {
        return well.filtered(trace -> Fft.shape(trace, cycles -> {
            double ratio = natural * well.time().step() / Math.max(cycles, 1e-12);
            return new Complex(1 - ratio * ratio, -2 * damping * ratio).times(Taper.ramp(6 / ratio - 1));
        }));
    }
}
