package org.groundroll.method.modelling;

import org.groundroll.input.Words;
import org.groundroll.survey.Axis;

/**
 * All that the shots of a simulated survey share.
 *
 * @param time the times of the samples
 * @param cell the grid's spacing, or NaN to choose it from the model
 * @param timeStep the grid's time step, or NaN to choose it
 */
public record Experiment(Solver solver, Earth earth, Wavelet wavelet, Axis time, double cell, double timeStep) {
    /** The engines. */
    public enum Solver {
        FD_2D,
        FD_3D,
        LAYERS;

        /** The word for it in a model file. */
        public String word() {
            return Words.of(this).replace("fd-", "");
        }
    }

    public static Experiment of(Solver solver, Earth earth, Wavelet wavelet, Axis time) {
        return new Experiment(solver, earth, wavelet, time, Double.NaN, Double.NaN);
    }

    public Simulator simulator() {
        return solver == Solver.LAYERS
                ? new WavenumberIntegration(this)
                : new FiniteDifferences(this, Kernel.fastest());
    }
}
