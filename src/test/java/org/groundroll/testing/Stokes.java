package org.groundroll.testing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Stokes's solution for a downward force in an unbounded solid (Aki and Richards, equation 4.23). */
public record Stokes(double vp, double vs, DoubleUnaryOperator force) {
    /** Particle velocity along the ray and across it, toward a larger angle from the vertical, up to one factor. */
    public double[] velocity(double range, double angle, double time, boolean nearField, boolean shear) {
        DoubleUnaryOperator rate = t -> (force.applyAsDouble(t + 1e-6) - force.applyAsDouble(t - 1e-6)) / 2e-6;
        double step = (range / vs - range / vp) / 400;
        double near = !nearField
                ? 0
                : IntStream.range(0, 400)
                                .mapToDouble(i -> range / vp + (i + 0.5) * step)
                                .map(lag -> lag * rate.applyAsDouble(time - lag) * step)
                                .sum()
                        / (range * range);
        return new double[] {
            Math.cos(angle) * (2 * near + rate.applyAsDouble(time - range / vp) / (vp * vp)) / range,
            Math.sin(angle) * (near - (shear ? rate.applyAsDouble(time - range / vs) / (vs * vs) : 0)) / range
        };
    }
}
