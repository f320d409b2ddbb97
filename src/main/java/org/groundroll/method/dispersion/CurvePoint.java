package org.groundroll.method.dispersion;

/**
 * One point of a dispersion curve.
 *
 * @param mode 0 for the fundamental
 * @param error one standard deviation, in m/s; NaN if not known
 * @param sharedError one standard deviation of what moves all the points of its curve together, in m/s
 * @param filled whether it was filled in from its neighbours, and not measured
 */
public record CurvePoint(
        int mode,
        double frequency,
        double velocity,
        double error,
        double sharedError,
        double coherence,
        boolean filled) {
    public double wavelength() {
        return velocity / frequency;
    }

    public double wavenumber() {
        return 2 * Math.PI / wavelength();
    }

    /** A gap is better than a point that could be out by a tenth. */
    boolean isUseful() {
        return error < 0.1 * velocity;
    }

    public CurvePoint with(double newVelocity, double newError) {
        return new CurvePoint(mode, frequency, newVelocity, newError, sharedError, coherence, filled);
    }
}
