package org.groundroll.method.downhole;

import java.util.List;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How one interval's loss divides, all as 1/Q.
 *
 * @param nearField what the smooth lossless model shows: the near field, and whatever the corrections leave
 * @param scattering what a plane wave loses to the thin layers; NaN where none were modelled
 * @param interference what thin layers add beyond that, by reflecting from below the level and by their local impedance
 * @param coupling how far the method misreads a known absorption, since a pulse that broadens meets its window and near field differently
 * @param low with {@code high}, the range of the intrinsic loss
 */
public record LossBudget(
        double field,
        double fieldError,
        double nearField,
        double scattering,
        double interference,
        double coupling,
        double low,
        double high) {
    private static final double CONFIDENCE = 0.95;

    /** The part of the coupling that is counted as uncertain. */
    private static final double DOUBT = 0.3;

    /** The share by which both methods miss on simulated wells with no noise. */
    private static final double METHOD = 0.05;

    /** What they read, as 1/Q, in lossless layers whose sharp boundaries the smooth model lacks. */
    private static final double SMOOTHING = 0.003;

    /** The losses that lossless models of one variance show, and those that plane waves have in them. */
    public record Trials(double[] apparent, double[] scattering) {}

    /** Equation 7.1.1. */
    public static double intrinsic(double field, double apparent) {
        return field - apparent;
    }

    public double apparent() {
        return nearField + (Double.isNaN(scattering) ? 0 : scattering + interference) + coupling;
    }

    public double intrinsic() {
        return intrinsic(field, apparent());
    }

    /**
     * @param residual the fit to what the field shows beyond the mean of the models
     * @param ensembles one for each variance
     * @param diffraction the loss to lateral change, which flat layers lack
     * @param rivals the loss that the smooth model would show if what is assumed of it were otherwise
     */
    public static LossBudget of(
            Interval.Slope field,
            Interval.Slope residual,
            double smooth,
            List<Trials> ensembles,
            double diffraction,
            double coupling,
            double[] rivals) {
        double[] means = ensembles.isEmpty()
                ? new double[] {smooth}
                : Vectors.of(ensembles, trials -> Stats.mean(trials.apparent()));
        double scattering = Stats.mean(Vectors.of(ensembles, trials -> Stats.mean(trials.scattering())));
        double fit = reach(residual.error(), residual.freedom());
        double[] reaches = ensembles.isEmpty()
                ? new double[] {fit}
                : Vectors.of(ensembles, trials -> {
                    int count = trials.apparent().length;
                    // The ground is one more draw from the ensemble, and its scatter is in the fit's too: the larger
                    // counts.
                    return Vectors.max(new double[] {
                        fit, reach(Stats.deviation(trials.apparent()) * Math.sqrt(1 + 1.0 / count), count - 1)
                    });
                });
        double rest = field.value() - diffraction - coupling;
        double doubt = Math.hypot(Math.hypot(DOUBT * coupling, METHOD * (rest - smooth)), SMOOTHING);
        return new LossBudget(
                field.value(),
                field.error(),
                smooth,
                scattering + diffraction,
                Stats.mean(means) - smooth - scattering,
                coupling,
                Vectors.min(Vectors.of(
                        means.length,
                        n -> rest
                                - means[n]
                                - Math.hypot(
                                        Math.hypot(reaches[n], doubt), Math.max(0, Vectors.max(rivals) - smooth)))),
                Vectors.max(Vectors.of(
                        means.length,
                        n -> rest
                                - means[n]
                                + Math.hypot(
                                        Math.hypot(reaches[n], doubt), Math.max(0, smooth - Vectors.min(rivals))))));
    }

    private static double reach(double error, int freedom) {
        return freedom < 1
                ? Double.NaN
                : error * new TDistribution(freedom).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    }
}
