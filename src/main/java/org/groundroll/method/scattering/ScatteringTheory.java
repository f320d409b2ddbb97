package org.groundroll.method.scattering;

/** The loss, as 1/Q, that weak random fluctuations cause on average. Wavenumbers are 2πf over the mean velocity. */
public final class ScatteringTheory {
    private ScatteringTheory() {}

    /**
     * The generalized O'Doherty–Anstey formula of Shapiro, Zien and Hubral (1994), for flat layers with an exponential correlation.
     *
     * @param variance of ln impedance
     * @param cosine of the angle of incidence
     */
    public static double layered(double variance, double correlation, double wavenumber, double cosine) {
        double ka = wavenumber * correlation;
        return 4 * variance * ka * cosine * cosine / (2 * (1 + 4 * ka * ka * cosine * cosine));
    }

    /**
     * Diffraction by lenses with a Gaussian correlation, in Rytov's approximation (Müller and Shapiro, 2004). Added to the
     * loss of the layers, it gives their hybrid Q.
     *
     * @param variance of relative slowness
     * @param along with {@code across}, the correlation lengths along the path and square to it
     * @param dimensions 2 or 3
     */
    public static double diffraction(
            double variance, double along, double across, double wavenumber, double path, int dimensions) {
        double d = 2 * path / (wavenumber * across * across);
        double focused = dimensions == 3 ? Math.atan(2 * d) / (2 * d) : Math.sqrt(2 / (Math.sqrt(1 + 4 * d * d) + 1));
        double logAmplitudeVariance =
                variance * Math.sqrt(Math.PI) / 2 * along * wavenumber * wavenumber * path * (1 - focused);
        return 2 * logAmplitudeVariance / (path * wavenumber);
    }
}
