package org.groundroll.method.inversion;

import java.util.stream.IntStream;
import org.groundroll.numerics.Vectors;

/**
 * Phase velocities of Rayleigh modes. Every trial also counts the modes below it, and the count, not a sign change,
 * keeps the bracket. So no mode is skipped or mislabelled, however close two lie. Inside the bracket the secant method
 * converges. All frequencies advance together. A solver is for one thread, and allocates nothing.
 */
public final class RayleighSolver {
    private static final double TOLERANCE = 1e-8;
    /** The secant's step is believed only when its two points are this close. */
    private static final double NEAR = 3e-4;

    private static final int SECANT_ROUNDS = 14;

    private final double[] frequencies;
    private final int[] modes;
    private final SecularFunction function;
    private final int[] open;
    private final double[] low;
    private final double[] high;
    private final double[] lastVelocity;
    private final double[] lastValue;

    /** A solver for some points of a curve, each with its frequency and its mode, 0 being the fundamental. */
    public RayleighSolver(double[] frequencies, int[] modes) {
        this.frequencies = frequencies.clone();
        this.modes = modes.clone();
        function = new SecularFunction(frequencies.length);
        open = new int[frequencies.length];
        low = new double[frequencies.length];
        high = new double[frequencies.length];
        lastVelocity = new double[frequencies.length];
        lastValue = new double[frequencies.length];
    }

    /** One mode's velocities, with NaN below its cut-off. */
    public static double[] curve(Layers ground, double[] frequencies, int mode) {
        double[] velocities = Vectors.blank(frequencies.length);
        new RayleighSolver(
                        frequencies,
                        IntStream.range(0, frequencies.length).map(i -> mode).toArray())
                .solve(ground, velocities);
        return velocities;
    }

    /** @param velocities in, a guess for each point or NaN, which changes only the time taken; out, the answer, or NaN where the mode has none */
    public void solve(Layers ground, double[] velocities) {
        double ceiling = ground.vs()[ground.count() - 1] * (1 - 1e-10);
        double floor = ceiling;
        for (double vs : ground.vs()) {
            floor = Math.min(floor, 0.4 * vs);
        }
        int count = frequencies.length;
        for (int p = 0; p < count; p++) {
            open[p] = p;
            low[p] = floor;
            high[p] = Double.POSITIVE_INFINITY;
            lastVelocity[p] = Double.NaN;
            function.omega[p] = 2 * Math.PI * frequencies[p];
            function.velocity[p] =
                    Math.min(ceiling, velocities[p] > floor ? velocities[p] : guess(ground, frequencies[p]));
        }
        for (int round = 0; count > 0; round++) {
            function.evaluate(ground, count);
            int left = 0;
            for (int i = 0; i < count; i++) {
                int p = open[i];
                double next = advance(p, i, round, ceiling, velocities);
                if (next > 0) {
                    open[left] = p;
                    function.omega[left] = function.omega[i];
                    function.velocity[left++] = next;
                }
            }
            count = left;
        }
    }

    /** Takes in one trial, and returns the next, or 0 once the point has its answer. */
    private double advance(int p, int i, int round, double ceiling, double[] answers) {
        double c = function.velocity[i];
        int beyond = function.slowerModes[i] - modes[p];
        if (beyond > 0) {
            high[p] = c;
        } else {
            low[p] = c;
        }
        if (low[p] >= ceiling || high[p] - low[p] < TOLERANCE * c) {
            answers[p] = low[p] >= ceiling ? Double.NaN : (low[p] + high[p]) / 2;
            return 0;
        }
        double apart = Math.abs(c - lastVelocity[p]);
        double next = round == 0
                ? c * (beyond > 0 ? 1 - NEAR / 3 : 1 + NEAR / 3)
                : c - function.value[i] * (c - lastVelocity[p]) / (function.value[i] - lastValue[p]);
        lastVelocity[p] = c;
        lastValue[p] = function.value[i];
        // A count of 0 or 1 beyond the mode means that no other root lies between this trial and it.
        boolean trusted = (beyond == 0 || beyond == 1)
                && next >= low[p]
                && next <= high[p]
                && (round < SECANT_ROUNDS || round % 2 == 0);
        if (trusted
                && apart < NEAR * c
                && Math.abs(next - c) * apart < TOLERANCE * NEAR * c * c
                && Math.abs(next - c) < apart
                && next < ceiling) {
            answers[p] = next;
            return 0;
        }
        if (trusted && next != c) {
            return Math.min(ceiling, Vectors.clamp(next, 0.8 * c, 1.25 * c));
        }
        return Math.min(ceiling, Vectors.clamp((low[p] + high[p]) / 2, 0.88 * c, 1.15 * c));
    }

    /** Nine tenths of the shear velocity down to half a wavelength. */
    private static double guess(Layers ground, double frequency) {
        double depth = 0;
        double time = 0.45 / frequency;
        for (int i = 0; i < ground.count() && time > 0; i++) {
            double spent = i == ground.count() - 1 ? time : Math.min(time, ground.thickness()[i] / ground.vs()[i]);
            depth += spent * ground.vs()[i];
            time -= spent;
        }
        return 0.93 * depth * frequency / 0.45;
    }
}
