package org.groundroll.method.azimuthal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.groundroll.input.Words;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SectorInversionTest {
    private static final Axis BAND = new Axis(30, 2.5, 21);

    /** The paper's test: 2 km/s, a Q of 250, a reflector at 1 km, and Gaussian noise on the spectra of a Ricker wavelet. */
    private static SectorInversion.Solved papersTest(
            Tikhonov.Operator operator, int traces, double noise, int seed, int resamples) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] offsets = Vectors.of(traces, i -> 1000.0 * (i + 1) / traces);
        double[] times = Vectors.map(offsets, offset -> Math.hypot(1, offset / 2000));
        return new SectorInversion(operator, 0.68, Double.POSITIVE_INFINITY, resamples, 1)
                .solve(
                        0,
                        BAND,
                        offsets,
                        times,
                        Vectors.of(
                                traces,
                                BAND.count(),
                                (i, f) -> Math.log(Math.pow(BAND.at(f) / 60, 2)
                                                * Math.exp(1
                                                        - Math.pow(BAND.at(f) / 60, 2)
                                                        - Math.PI * BAND.at(f) * times[i] / 250)
                                        + noise * random.nextGaussian())))
                .orElseThrow();
    }

    private static double distance(double[] losses) {
        return Stats.median(Vectors.map(losses, loss -> Math.abs(loss - 1 / 250.0)));
    }

    @ParameterizedTest
    @EnumSource
    void regularizedEstimatesLieCloserToTheTruth(Tikhonov.Operator operator) {
        List<SectorInversion.Solved> trials = IntStream.range(0, 40)
                .mapToObj(seed -> papersTest(operator, 12, 0.006, seed, 20))
                .toList();
        double gain =
                Stats.median(Vectors.of(trials, trial -> distance(trial.plain()) / distance(trial.regularized())));
        System.out.println(Words.format("%s: the regularized estimates are %.1f times as close", operator, gain));
        assertThat(trials)
                .filteredOn(trial -> distance(trial.regularized()) < distance(trial.plain()))
                .hasSizeGreaterThanOrEqualTo(36);
        assertThat(gain).isGreaterThan(1.5);
    }

    @Test
    void resampledErrorsAreTheTrueScatter() {
        List<SectorInversion.Sector> trials = IntStream.range(0, 150)
                .parallel()
                .mapToObj(seed -> papersTest(Tikhonov.Operator.DIFFERENCES, 30, 0.006, seed, 40)
                        .sector())
                .toList();
        assertThat(Stats.mean(Vectors.of(trials, SectorInversion.Sector::error)))
                .isCloseTo(Stats.deviation(Vectors.of(trials, SectorInversion.Sector::loss)), withinPercentage(25));
    }

    /** Equations 8 and 9 as printed, with a slope and an intercept for every pair. */
    @ParameterizedTest
    @EnumSource
    void theFastSolveIsTheDenseFormula(Tikhonov.Operator operator) {
        int pairs = 9;
        int count = BAND.count();
        double lambda = 7;
        Random random = new Random(5);
        double[] delays = random.doubles(pairs, 0.005, 0.1).toArray();
        double[] variances = random.doubles(pairs, 0.001, 0.01).toArray();
        double[] data = random.doubles((long) pairs * count).toArray();
        RealMatrix a = MatrixUtils.createRealMatrix(Vectors.of(
                pairs * count,
                2 * pairs,
                (row, column) -> column / 2 != row / count
                        ? 0
                        : column % 2 == 1 ? 1 : -Math.PI * BAND.at(row % count) * delays[row / count]));
        RealMatrix r = MatrixUtils.createRealMatrix(Vectors.of(
                operator == Tikhonov.Operator.MEAN ? pairs : 2 * pairs - 3, 2 * pairs, (row, column) -> {
                    int from = column / 2 - row % (pairs - 1);
                    double[] stencil = row < pairs - 1 ? new double[] {-1, 1} : new double[] {1, -2, 1};
                    return column % 2 == 1
                            ? 0
                            : operator == Tikhonov.Operator.MEAN
                                    ? (column / 2 == row ? 1 : 0) - 1.0 / pairs
                                    : from >= 0 && from < stencil.length ? stencil[from] : 0;
                }));
        RealMatrix inverse = MatrixUtils.inverse(
                        a.transpose().multiply(a).add(r.transpose().multiply(r).scalarMultiply(lambda * lambda)))
                .multiply(a.transpose());
        RealMatrix model = inverse.multiply(MatrixUtils.createColumnRealMatrix(data));
        RealMatrix covariance = inverse.multiply(
                        MatrixUtils.createRealDiagonalMatrix(Vectors.of(pairs * count, row -> variances[row / count])))
                .multiply(inverse.transpose());

        double[] centred = Vectors.map(BAND.values(), frequency -> -Math.PI * (frequency - 55));
        Tikhonov fast = new Tikhonov(
                operator,
                Vectors.map(delays, delay -> delay * delay * Vectors.dot(centred, centred)),
                Vectors.of(
                        pairs,
                        i -> delays[i] * Vectors.dot(centred, Arrays.copyOfRange(data, i * count, (i + 1) * count))));
        assertThat(fast.solve(lambda)).containsExactly(Vectors.of(pairs, i -> model.getEntry(2 * i, 0)), within(1e-10));
        assertThat(Vectors.of(pairs, i -> fast.variances(lambda, variances)[i] / covariance.getEntry(2 * i, 2 * i)))
                .containsExactly(Vectors.of(pairs, i -> 1), within(1e-5));
    }

    @Test
    void smoothingFindsTheNoiseUnderACurvedRatio() {
        Random random = new Random(6);
        RatioSmoother smoother = new RatioSmoother(
                Vectors.of(200, 40, (i, f) -> i / 100.0 * Math.sin(f / 8.0) + 0.05 * random.nextGaussian()));
        assertThat(Stats.mean(Vectors.of(100, i -> smoother.variance(i, i + 100))))
                .isCloseTo(2 * 0.05 * 0.05, withinPercentage(15));
    }

    @Test
    void twentyThousandPairsGiveTheirQ() {
        SectorInversion.Sector sector =
                papersTest(Tikhonov.Operator.DIFFERENCES, 201, 0.003, 1, 60).sector();
        assertThat(sector.pairs()).isEqualTo(20_100);
        assertThat(1 / sector.loss()).isCloseTo(250, withinPercentage(5));
    }
}
