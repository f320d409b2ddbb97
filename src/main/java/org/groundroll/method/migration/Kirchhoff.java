package org.groundroll.method.migration;

import org.groundroll.numerics.Fft;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Gather;
import org.groundroll.survey.Line;

/**
 * Prestack Kirchhoff time migration at one velocity, as a weighted sum along each point's diffraction curve. The sum is
 * of analytic traces, so its magnitude is an envelope, whose peak does not depend on the wavelet's phase.
 *
 * @param exploding whether the scatterers are themselves the sources, so that waves travel only up
 * @param maxAngle the steepest ray, in degrees from the vertical
 * @param delay the time after the shot at which the wavelet is centred
 */
public record Kirchhoff(
        Line line, Axis positions, Axis depths, double velocity, boolean exploding, double maxAngle, double delay) {
    private static final int OVERSAMPLING = 4;
    private static final double FADE = 0.15;

    /** Sums, {@code [position][depth]}: of the traces, of their Hilbert transforms, and of the weights squared. */
    public record Focus(double[][] real, double[][] imaginary, double[][] weight) {
        public Focus plus(Focus other) {
            return new Focus(
                    map((i, k) -> real[i][k] + other.real[i][k]),
                    map((i, k) -> imaginary[i][k] + other.imaginary[i][k]),
                    map((i, k) -> weight[i][k] + other.weight[i][k]));
        }

        /** The aperture widens with depth, and would draw a focus down if the sum were not scaled for it. */
        public double[][] amplitude() {
            return map((i, k) -> weight[i][k] == 0 ? 0 : real[i][k] / Math.sqrt(weight[i][k]));
        }

        public double[][] envelope() {
            return map((i, k) ->
                    weight[i][k] == 0 ? 0 : Math.hypot(real[i][k], imaginary[i][k]) / Math.sqrt(weight[i][k]));
        }

        private double[][] map(Vectors.Cell cell) {
            return Vectors.of(real.length, real[0].length, cell);
        }
    }

    /** The vertical travel time of a depth: down and up again, or only up. */
    public double time(double depth) {
        return (exploding ? 1 : 2) * depth / velocity;
    }

    public Focus migrate(Gather gather) {
        Focus focus = new Focus(
                new double[positions.count()][depths.count()],
                new double[positions.count()][depths.count()],
                new double[positions.count()][depths.count()]);
        double source = line.position(gather.shot().source());
        double leastCosine = Math.cos(Math.toRadians(maxAngle));
        for (int r = 0; r < gather.size(); r++) {
            double[][] analytic = Fft.analytic(Vectors.doubles(gather.samples()[r]), OVERSAMPLING);
            double receiver = line.position(gather.trace(r).receiver());
            for (int i = 0; i < positions.count(); i++) {
                for (int k = 0; k < depths.count(); k++) {
                    double depth = depths.at(k);
                    double up = Math.sqrt(depth * depth + (positions.at(i) - receiver) * (positions.at(i) - receiver));
                    double down = exploding
                            ? 0
                            : Math.sqrt(depth * depth + (positions.at(i) - source) * (positions.at(i) - source));
                    double at = OVERSAMPLING * gather.time(r).indexOf(delay + (up + down) / velocity);
                    double cosine = depth / Math.max(up, down);
                    if (cosine > leastCosine && at >= 0 && at + 1 < analytic[0].length) {
                        double weight = depth / up * Math.min(1, (cosine - leastCosine) / (FADE * (1 - leastCosine)));
                        int n = (int) at;
                        focus.weight[i][k] += weight * weight;
                        focus.real[i][k] +=
                                weight * (analytic[0][n] + (at - n) * (analytic[0][n + 1] - analytic[0][n]));
                        focus.imaginary[i][k] +=
                                weight * (analytic[1][n] + (at - n) * (analytic[1][n + 1] - analytic[1][n]));
                    }
                }
            }
        }
        return focus;
    }
}
