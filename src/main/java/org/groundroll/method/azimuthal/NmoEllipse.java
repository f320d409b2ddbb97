package org.groundroll.method.azimuthal;

/** Hyperbolic moveout whose squared slowness goes with twice the azimuth (Grechka and Tsvankin, 1998). */
public record NmoEllipse(double t0, Harmonic slownessSquared) {
    public static NmoEllipse of(double t0, double slow, double fast, double slowAzimuth) {
        return new NmoEllipse(t0, Harmonic.between(1 / (fast * fast), 1 / (slow * slow), slowAzimuth));
    }

    public double time(double offset, double azimuth) {
        return Math.sqrt(t0 * t0 + offset * offset * slownessSquared.at(azimuth));
    }

    /** The event's horizontal slowness, which no layer changes. */
    public double slowness(double offset, double azimuth) {
        return offset * slownessSquared.at(azimuth) / time(offset, azimuth);
    }

    public double velocity(double azimuth) {
        return 1 / Math.sqrt(slownessSquared.at(azimuth));
    }

    public double slow() {
        return 1 / Math.sqrt(slownessSquared.mean() + slownessSquared.swing());
    }

    public double fast() {
        return 1 / Math.sqrt(slownessSquared.mean() - slownessSquared.swing());
    }

    public double depth() {
        return t0 / (2 * Math.sqrt(slownessSquared.mean()));
    }
}
