package org.groundroll.method.modelling;

/**
 * The source's vertical force against time, in newtons, with a peak of 1.
 *
 * @param frequency where a Ricker wavelet's spectrum peaks, or f0 of a Gaussian whose spectrum is exp(−f²/2f0²)
 * @param delay the time of its centre after the shot
 */
public record Wavelet(Form form, double frequency, double delay) {
    /** The shapes. */
    public enum Form {
        RICKER,
        GAUSSIAN
    }

    /** A wavelet that starts at the shot. */
    public static Wavelet of(Form form, double frequency) {
        return new Wavelet(form, frequency, lead(form, frequency));
    }

    /** How long before its centre a wavelet is as good as zero. */
    static double lead(Form form, double frequency) {
        return (form == Form.RICKER ? 1.2 : 0.8) / frequency;
    }

    public double at(double time) {
        double phase = Math.PI * frequency * (time - delay);
        return form == Form.RICKER
                ? (1 - 2 * phase * phase) * StrictMath.exp(-phase * phase)
                : StrictMath.exp(-2 * phase * phase);
    }

    /** Above this frequency lies a five-hundredth of the energy of the waves. */
    public double highest() {
        return (form == Form.RICKER ? 2.5 : 2.8) * frequency;
    }
}
