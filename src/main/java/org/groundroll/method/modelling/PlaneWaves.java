package org.groundroll.method.modelling;

import org.groundroll.numerics.Complex;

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
                        .transmission(omega * slowness)
                        .abs()
                * Math.sqrt(flux(layers.materials().get(layers.count() - 1), slowness)
                        / flux(layers.materials().get(0), slowness));
    }

    private static double flux(Material material, double slowness) {
        return material.density() * material.vp() * Math.sqrt(1 - Math.pow(slowness * material.vp(), 2));
    }
}
