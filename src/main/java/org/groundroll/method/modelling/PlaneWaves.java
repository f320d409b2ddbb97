package org.groundroll.method.modelling;

import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Vectors;

/** A plane P wave through flat layers, with all its multiples and conversions and no free surface. */
public final class PlaneWaves {
    private PlaneWaves() {}

    /**
     * The amplitude that enters the last layer, for 1 in the first, with the change of impedance between those two taken
     * out. What it falls short of 1 by, in lossless layers, is lost to scattering.
     *
     * @param slowness the horizontal slowness, in s/m
     */
    public static double transmitted(Column layers, double slowness, double frequency) {
        double omega = 2 * Math.PI * frequency;
        return new LayerStack(layers, new Complex(omega, -1e-9 * omega), frequency)
                        .transmission(new Complex(omega, -1e-9 * omega).times(slowness))
                        .abs()
                * Math.sqrt(flux(layers.materials().get(layers.count() - 1), slowness)
                        / flux(layers.materials().get(0), slowness));
    }

    /** The wave that enters the last layer, at a frequency that may be damped, with time counted from when a ray would. */
    public static Complex arriving(Column layers, double slowness, Complex omega) {
        double delay = Vectors.sum(Vectors.of(
                layers.count() - 1,
                n -> layers.thickness(n)
                        * Math.sqrt(
                                Math.max(0, Math.pow(layers.materials().get(n).vp(), -2) - slowness * slowness))));
        return new LayerStack(layers, omega, 1)
                .transmission(omega.times(slowness))
                .times(new Complex(-omega.im(), omega.re()).times(delay).exp());
    }

    private static double flux(Material material, double slowness) {
        return material.density() * material.vp() * Math.sqrt(1 - Math.pow(slowness * material.vp(), 2));
    }
}
