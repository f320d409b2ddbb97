package org.groundroll.method.modelling;

/**
 * Two relaxation mechanisms, which hold Q within 5 % from a quarter of the source's frequency to three times it. The
 * modulus is M(ω) = M∞ (1 − τ Σ ωₗ / (ωₗ + iω)), so one strength τ at each place gives its Q.
 */
record Relaxation(double frequency) {
    private static final double[] RATES = {0.27, 2.4};

    /** The mean of Σ ωωₗ / (ω² + ωₗ²) over the band. */
    private static final double PLATEAU = 0.607;

    private static final double REAL =
            RATES[0] * RATES[0] / (1 + RATES[0] * RATES[0]) + RATES[1] * RATES[1] / (1 + RATES[1] * RATES[1]);

    /** What one level of a stress remembers of its strain rate, with τ at each of its nodes. */
    record Memory(float[] strength, float[] slow, float slowGain, float[] fast, float fastGain) {}

    Memory memory(float[] strength, double step) {
        return new Memory(
                strength, new float[strength.length], gain(0, step), new float[strength.length], gain(1, step));
    }

    static double strength(double loss) {
        return loss / (PLATEAU + REAL * loss);
    }

    /** M∞ over the modulus that gives the phase velocity at the source's frequency. */
    static double stiffening(double loss) {
        double secant = Math.sqrt(1 + loss * loss);
        return (1 + secant) / (2 * secant * secant) / (1 - REAL * strength(loss));
    }

    /** Half of the share by which a mechanism's memory closes on the strain rate in one step, by the trapezoid rule. */
    private float gain(int mechanism, double step) {
        double half = Math.PI * frequency * RATES[mechanism] * step;
        return (float) (half / (1 + half));
    }
}
