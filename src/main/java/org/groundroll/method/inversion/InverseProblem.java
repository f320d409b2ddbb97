package org.groundroll.method.inversion;

import java.util.function.IntToDoubleFunction;
import org.groundroll.numerics.Vectors;

/**
 * A curve to fit, and the models that may fit it. A model is the logarithms of its layers' velocities and then of
 * their thicknesses. The reference model is the apparent one, with layers that thicken downward to the resolved depth.
 * It is for one thread.
 */
final class InverseProblem {
    final Observed data;
    final int layers;
    final double[] reference;
    final double[] lower;
    final double[] upper;
    private final Materials materials;
    private final RayleighSolver solver;

    /** @param range the share by which each value may differ from the reference, or NaN for bounds that exclude nothing plausible */
    InverseProblem(Observed data, Materials materials, int layers, double range, double vsMin, double vsMax) {
        this.data = data;
        this.materials = materials;
        this.layers = layers;
        solver = new RayleighSolver(data.frequencies(), data.modes());
        double deepest = 0.8 * data.resolvedDepth();
        double shallowest = Math.min(
                deepest / Math.pow(1.4, layers - 2),
                Math.max(Vectors.min(data.wavelengths()) / 2, deepest / Math.pow(2.5, layers - 2)));
        double[] bottoms = Vectors.of(
                layers - 1,
                i -> layers == 2 ? deepest / 2 : shallowest * Math.pow(deepest / shallowest, i / (layers - 2.0)));
        IntToDoubleFunction top = i -> i == 0 ? 0 : bottoms[i - 1];
        double[] apparent = Vectors.of(
                2 * layers - 1,
                j -> Math.log(
                        j < layers
                                ? data.apparentVs(j == layers - 1 ? deepest : (top.applyAsDouble(j) + bottoms[j]) / 2)
                                : bottoms[j - layers] - top.applyAsDouble(j - layers)));
        boolean wide = Double.isNaN(range);
        double slowest = Math.log(vsMin > 0 ? vsMin : 0.45 * Vectors.min(data.velocities()));
        double fastest = Math.log(Double.isFinite(vsMax) ? vsMax : 3 * Vectors.max(data.velocities()));
        lower = Vectors.of(
                apparent.length,
                j -> j >= layers
                        ? apparent[j] + Math.log(wide ? 0.15 : 1 - range)
                        : wide
                                ? Math.min(slowest, fastest)
                                : Vectors.clamp(apparent[j] + Math.log(1 - range), slowest, fastest));
        upper = Vectors.of(
                apparent.length,
                j -> j >= layers
                        ? apparent[j] + Math.log(wide ? 5 : 1 + range)
                        : wide ? fastest : Vectors.clamp(apparent[j] + Math.log(1 + range), slowest, fastest));
        reference = inside(apparent);
    }

    int size() {
        return reference.length;
    }

    double[] inside(double[] model) {
        return Vectors.of(model.length, j -> Vectors.clamp(model[j], lower[j], upper[j]));
    }

    Layers ground(double[] model) {
        return materials.layers(
                Vectors.of(layers, i -> Math.exp(model[i])), Vectors.of(layers - 1, i -> Math.exp(model[layers + i])));
    }

    /** A model's curve. Below its cut-off a mode is given the half-space's velocity, which it tends to, so that the misfit has no jump. */
    double[] predict(double[] model, double[] guess) {
        double[] velocities = guess.clone();
        Layers ground = ground(model);
        solver.solve(ground, velocities);
        for (int i = 0; i < velocities.length; i++) {
            velocities[i] = Double.isNaN(velocities[i]) ? ground.vs()[ground.count() - 1] : velocities[i];
        }
        return velocities;
    }

    /** The mean square of the residuals, each over its error. */
    double chiSquare(double[] predicted) {
        double sum = 0;
        for (int i = 0; i < predicted.length; i++) {
            double residual = (predicted[i] - data.velocities()[i]) / data.errors()[i];
            sum += residual * residual;
        }
        return sum / predicted.length;
    }

    /**
     * How many times their stated size the errors must be taken, if this is the best curve that a model gives. Residuals
     * that run together, with a correlation r between neighbours, are worth only (1 − r) / (1 + r) as many.
     */
    double errorScale(double[] predicted) {
        double[] residuals =
                Vectors.of(predicted.length, i -> (predicted[i] - data.velocities()[i]) / data.errors()[i]);
        double together = 0;
        for (int i = 1; i < residuals.length; i++) {
            together += data.modes()[i] == data.modes()[i - 1] ? residuals[i] * residuals[i - 1] : 0;
        }
        double correlation = together > 0 ? Math.min(together / Vectors.dot(residuals, residuals), 0.8) : 0;
        return Math.sqrt(Math.max(1, chiSquare(predicted) * (1 + correlation) / (1 - correlation)));
    }
}
