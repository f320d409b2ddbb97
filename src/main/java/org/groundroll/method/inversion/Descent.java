package org.groundroll.method.inversion;

import java.util.Random;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.groundroll.numerics.Vectors;

/**
 * Levenberg and Marquardt's descent to the nearest best model. A broad prior settles what the data leaves open: each
 * layer is expected to differ from the one above as in the reference model, and to be about as thick as there.
 */
final class Descent {
    /** Standard deviations of the prior, in logarithms: of the step in Vs between layers, and of a thickness. */
    private static final double STEP_DEVIATION = 0.4;

    private static final double THICKNESS_DEVIATION = 0.6;
    private static final double NUDGE = 1e-3;
    private static final int MOST_ITERATIONS = 40;

    /** A model, its curve, and its sum of squares. */
    record Fit(double[] model, double[] predicted, double cost) {}

    private final InverseProblem problem;
    private final double[] velocities;
    private final double[] errors;
    private final double[] priorShifts;

    private Descent(InverseProblem problem, double[] velocities, double[] errors, double[] priorShifts) {
        this.problem = problem;
        this.velocities = velocities;
        this.errors = errors;
        this.priorShifts = priorShifts;
    }

    static Descent toData(InverseProblem problem, double errorScale) {
        return new Descent(
                problem,
                problem.data.velocities(),
                Vectors.map(problem.data.errors(), error -> error * errorScale),
                new double[problem.size() - 1]);
    }

    /** The descent for another draw of the data's noise and of the prior. Where it ends is one sample of the posterior (Oliver, He and Reynolds, 1996). */
    static Descent toRedrawn(InverseProblem problem, double errorScale, Random random) {
        double[] errors = Vectors.map(problem.data.errors(), error -> error * errorScale);
        double together = random.nextGaussian();
        return new Descent(
                problem,
                Vectors.of(
                        errors.length,
                        i -> problem.data.velocities()[i]
                                + errors[i] * random.nextGaussian()
                                + problem.data.sharedErrors()[i] * together),
                errors,
                Vectors.of(problem.size() - 1, j -> random.nextGaussian()));
    }

    /** A model drawn from the prior. */
    static double[] draw(InverseProblem problem, Random random) {
        double[] model = problem.reference.clone();
        double drift = 0;
        for (int j = 1; j < model.length; j++) {
            drift = j < problem.layers
                    ? drift / 2 + STEP_DEVIATION * random.nextGaussian()
                    : THICKNESS_DEVIATION * random.nextGaussian();
            model[j] += drift;
        }
        // A half-space slower than the waves would hold no mode.
        model[problem.layers - 1] = Math.max(model[problem.layers - 1], problem.reference[problem.layers - 1]);
        return problem.inside(model);
    }

    private double[] residuals(double[] model, double[] predicted) {
        int count = predicted.length;
        double[] reference = problem.reference;
        return Vectors.of(count + priorShifts.length, i -> {
            int j = i - count + 1;
            return i < count
                    ? (predicted[i] - velocities[i]) / errors[i]
                    : priorShifts[j - 1]
                            + (j < problem.layers
                                    ? unusual(model[j] - model[j - 1] - reference[j] + reference[j - 1])
                                    : (model[j] - reference[j]) / THICKNESS_DEVIATION);
        });
    }

    /** Softer ground under stiffer is the rarer, and can hold a wave that fits the picks though it never reaches the surface. */
    private static double unusual(double step) {
        return step / (step < 0 ? STEP_DEVIATION / 2 : STEP_DEVIATION);
    }

    Fit fit(double[] model, double[] guess) {
        double[] predicted = problem.predict(model, guess);
        double[] residuals = residuals(model, predicted);
        return new Fit(model, predicted, Vectors.dot(residuals, residuals));
    }

    Fit from(double[] start) {
        Fit best = fit(start, velocities);
        double damping = 10;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] residuals = residuals(best.model, best.predicted);
            double[][] slopes = slopes(best, residuals);
            Fit before = best;
            for (int attempt = 0; attempt < 8 && best.cost >= before.cost; attempt++) {
                Fit trial = fit(step(before.model, slopes, residuals, damping), before.predicted);
                damping = trial.cost < before.cost ? damping / 4 : damping * 5;
                best = trial.cost < before.cost ? trial : before;
            }
            if (before.cost - best.cost < 0.02 + 2e-3 * best.cost) {
                break;
            }
        }
        return best;
    }

    /** The derivative of every residual by each parameter. */
    private double[][] slopes(Fit at, double[] residuals) {
        double[][] slopes = new double[problem.size()][];
        for (int j = 0; j < slopes.length; j++) {
            double[] nudged = at.model.clone();
            nudged[j] += NUDGE;
            double[] moved = residuals(nudged, problem.predict(nudged, at.predicted));
            slopes[j] = Vectors.of(moved.length, i -> (moved[i] - residuals[i]) / NUDGE);
        }
        return slopes;
    }

    private double[] step(double[] model, double[][] slopes, double[] residuals, double damping) {
        double[] downhill = Vectors.of(model.length, j -> -Vectors.dot(slopes[j], residuals));
        // A parameter that presses on its bound is held there.
        IntPredicate held = j -> downhill[j] < 0 ? model[j] <= problem.lower[j] : model[j] >= problem.upper[j];
        DMatrixRMaj normal = new DMatrixRMaj(Vectors.of(
                model.length,
                model.length,
                (j, k) -> Vectors.dot(slopes[j], slopes[k]) + (j != k ? 0 : held.test(j) ? 1e12 : damping)));
        DMatrixRMaj change = new DMatrixRMaj(model.length, 1);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(model.length);
        if (solver.setA(normal)) {
            solver.solve(new DMatrixRMaj(downhill), change);
        }
        return problem.inside(Vectors.of(model.length, j -> model[j] + change.get(j)));
    }
}
