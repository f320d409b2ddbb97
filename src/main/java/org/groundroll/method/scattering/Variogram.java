package org.groundroll.method.scattering;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/** Half the mean squared difference of an evenly sampled series against lag, and the exponential model that fits it. */
public record Variogram(double[] lags, double[] values, double variance, double correlation) {
    private static final int MOST_LAGS = 60;

    public static Variogram of(double[] series, double step) {
        int count = Math.max(1, Math.min(MOST_LAGS, series.length / 6));
        double[] lags = Vectors.of(count, n -> (n + 1) * step);
        double[] values = Vectors.of(
                count,
                n -> Stats.mean(Vectors.of(
                        Math.max(0, series.length - n - 1), i -> Math.pow(series[i + n + 1] - series[i], 2) / 2)));
        double[] tried = Vectors.of(120, n -> step / 2 * Math.pow(2.0 * count, n / 119.0));
        // Short lags have the most independent pairs.
        double[] weights = Vectors.of(count, n -> Double.isNaN(values[n]) ? 0 : 1 / lags[n]);
        double[] weighted = Vectors.of(count, n -> weights[n] == 0 ? 0 : weights[n] * values[n]);
        DoubleFunction<double[]> shape = length -> Vectors.map(lags, lag -> 1 - Math.exp(-lag / length));
        DoubleUnaryOperator sill = length -> Vectors.dot(weighted, shape.apply(length))
                / Vectors.dot(weights, Vectors.map(shape.apply(length), value -> value * value));
        double best = tried[
                Math.max(
                        0,
                        Stats.largest(Vectors.map(
                                tried,
                                length -> sill.applyAsDouble(length) * Vectors.dot(weighted, shape.apply(length)))))];
        return new Variogram(lags, values, sill.applyAsDouble(best), best);
    }

    public double model(double lag) {
        return variance * (1 - Math.exp(-lag / correlation));
    }
}
