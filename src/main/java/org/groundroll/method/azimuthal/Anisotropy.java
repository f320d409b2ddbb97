package org.groundroll.method.azimuthal;

import java.util.List;
import java.util.Optional;
import org.groundroll.numerics.LeastSquares;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * 1/Q against twice the azimuth.
 *
 * @param meanError with the next two, standard deviations from resampling traces, raised where the sectors scatter by more than those explain
 * @param chance of so large a swing in isotropic ground
 */
public record Anisotropy(Harmonic loss, double meanError, double swingError, double azimuthError, double chance) {
    public static final int FEWEST_SECTORS = 5;

    /** The fit, or nothing where the sectors are too few or lie too near one azimuth. */
    public static Optional<Anisotropy> of(List<SectorInversion.Sector> sectors) {
        double[] roots = Vectors.of(sectors, sector -> Math.sqrt(sector.leverage()));
        return sectors.size() < FEWEST_SECTORS
                ? Optional.empty()
                : LeastSquares.estimator(Vectors.of(
                                sectors.size(),
                                3,
                                (s, term) ->
                                        roots[s] * Harmonic.terms(sectors.get(s).azimuth())[term]))
                        .map(estimator -> {
                            double[][] weights =
                                    Vectors.of(3, roots.length, (term, s) -> estimator[term][s] * roots[s]);
                            double[] losses = Vectors.of(sectors, SectorInversion.Sector::loss);
                            Harmonic loss = new Harmonic(
                                    Vectors.dot(weights[0], losses),
                                    Vectors.dot(weights[1], losses),
                                    Vectors.dot(weights[2], losses));

                            int freedom = sectors.size() - 3;
                            double[] variances = Vectors.of(sectors, sector -> sector.error() * sector.error());
                            double scatter = Vectors.sum(Vectors.of(
                                            roots.length,
                                            s -> Math.pow(
                                                    roots[s]
                                                            * (losses[s]
                                                                    - loss.at(sectors.get(s)
                                                                            .azimuth())),
                                                    2)))
                                    / freedom;
                            double inflation = Math.max(
                                    1,
                                    scatter
                                            / Stats.mean(
                                                    Vectors.of(roots.length, s -> roots[s] * roots[s] * variances[s])));
                            double[][] c = Vectors.of(
                                    3,
                                    3,
                                    (a, b) -> inflation
                                            * Vectors.sum(Vectors.of(
                                                    roots.length, s -> weights[a][s] * weights[b][s] * variances[s])));
                            double x = loss.cosine();
                            double y = loss.sine();
                            double along = (c[1][1] * x * x + 2 * c[1][2] * x * y + c[2][2] * y * y) / (x * x + y * y);
                            double across = c[1][1] + c[2][2] - along;
                            double wald = across * (x * x + y * y) / (c[1][1] * c[2][2] - c[1][2] * c[1][2]);
                            return new Anisotropy(
                                    loss,
                                    Math.sqrt(c[0][0]),
                                    Math.sqrt(along),
                                    Math.min(52, Math.toDegrees(Math.sqrt(across) / loss.swing() / 2)),
                                    Double.isFinite(wald)
                                            ? 1 - new FDistribution(2, freedom).cumulativeProbability(wald / 2)
                                            : 1);
                        });
    }
}
