package org.groundroll.method.azimuthal;

import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * A spectral ratio's variance with no model of it: its scatter about a smoothed copy (equation 10). The smoother is
 * diagonal on the eigenvectors of the second difference, and a ratio is a difference of two traces, so each trace is
 * turned onto those once. One ratio has too few frequencies for an L-curve, so all share the weight that generalized
 * cross-validation chooses for them together.
 */
final class RatioSmoother {

    private final double[][] turned;
    private final double[] weights;

    RatioSmoother(double[][] logSpectra) {
        int count = logSpectra[0].length;
        DMatrixRMaj second = new DMatrixRMaj(Vectors.of(
                count - 2, count, (row, f) -> f == row + 1 ? -2 : f == row || f == row + 2 ? 1 : 0));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        eigen.decompose(CommonOps_DDRM.multTransA(second, second, null));
        double[] roughness = Vectors.of(count, k -> Math.max(0, eigen.getEigenvalue(k).real));
        turned = Vectors.of(
                logSpectra.length,
                count,
                (i, k) -> Vectors.dot(
                        Objects.requireNonNull(eigen.getEigenVector(k)).getData(), logSpectra[i]));
        double[] power = Vectors.of(count, k -> Math.pow(Stats.deviation(Vectors.column(turned, k)), 2));
        double[][] rejected = Vectors.of(15, count, (n, k) -> 1 - 1 / (1 + Math.pow(10, n / 2.0) * roughness[k]));
        double[][] squares = Stream.of(rejected)
                .map(shares -> Vectors.map(shares, share -> share * share))
                .toArray(double[][]::new);
        double[] best = squares[
                Math.max(
                        0,
                        Stats.largest(Vectors.of(
                                squares.length,
                                n -> -Vectors.dot(power, squares[n]) / Math.pow(Vectors.sum(rejected[n]), 2))))];
        weights = Vectors.map(best, square -> square / Vectors.sum(best));
    }

    double variance(int one, int other) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * (turned[one][k] - turned[other][k]) * (turned[one][k] - turned[other][k]);
        }
        return sum;
    }
}
