package org.groundroll.method.dispersion;

import org.groundroll.numerics.Taper;

/** The errors that the picks of one curve share, which no scatter between shots or traces shows. */
final class Bias {
    /** Absorption alone changes a velocity by 1 / πQ for each factor e of frequency, which is this much at a Q of 16. */
    private static final double EVERYWHERE = 0.02;

    /**
     * Body waves near the source slow a wave that is longer than half the mean offset (Yoon and Rix, 2009). By how much
     * depends on the layers, so it is not corrected. This is its RMS over simulated sites.
     */
    private static final double NEAR_FIELD = 0.07;

    private static final double NEAR_FROM = 0.4;
    private static final double NEAR_WHOLLY = 0.75;

    private Bias() {}

    /** A measured point with its shared error, and with the near field's part of that in its own error too. */
    static CurvePoint added(CurvePoint point, double meanOffset) {
        double near =
                NEAR_FIELD * Taper.ramp((point.wavelength() / meanOffset - NEAR_FROM) / (NEAR_WHOLLY - NEAR_FROM));
        return new CurvePoint(
                point.mode(),
                point.frequency(),
                point.velocity(),
                Math.hypot(point.error(), near * point.velocity()),
                Math.hypot(EVERYWHERE, near) * point.velocity(),
                point.coherence(),
                point.filled());
    }
}
