package org.groundroll.method.modelling;

import java.util.stream.IntStream;
import org.groundroll.numerics.Vectors;

/**
 * Weights on a run of nodes along one axis, in cells: a derivative, or an interpolation.
 *
 * <p>Derivatives are of fourth order. Whole nodes lie at depths 0, 1, …, and half nodes at ½, 1½, …. In the top four
 * rows the weights are the summation-by-parts closure of Gao, Del Rey Fernández, Carpenter and Keyes (2019). Forces use
 * the transposes of the strains' stencils, which frees the surface of traction and conserves energy.
 */
record Stencil(int first, double[] weights) {
    static final float NEAR = 9f / 8;
    static final float FAR = -1f / 24;
    static final int CLOSURE_ROWS = 5;

    private static final double[] INTERIOR = {1.0 / 24, -9.0 / 8, 9.0 / 8, -1.0 / 24};
    /** The surface's own row is empty: its vertical strain is the one that leaves no vertical stress. */
    private static final double[][] TO_WHOLE = {
        {}, {-1, 1}, INTERIOR, {-1.0 / 71, 6.0 / 71, -83.0 / 71, 81.0 / 71, -3.0 / 71}
    };

    private static final double[][] TO_HALF = {
        {-79.0 / 78, 27.0 / 26, -1.0 / 26, 1.0 / 78},
        {2.0 / 21, -9.0 / 7, 9.0 / 7, -2.0 / 21},
        {1.0 / 75, 0, -27.0 / 25, 83.0 / 75, -1.0 / 25}
    };
    private static final double[] WHOLE_SHARES = {7.0 / 18, 9.0 / 8, 1, 71.0 / 72};
    private static final double[] HALF_SHARES = {13.0 / 12, 7.0 / 8, 25.0 / 24};

    /** The derivative at a node, from the nodes of the other kind, far from the surface. */
    static Stencil interior(int node, boolean half) {
        return new Stencil(node - (half ? 1 : 2), INTERIOR);
    }

    /** The vertical derivative of a velocity. */
    static Stencil ofStrain(int row, boolean half) {
        double[][] closure = half ? TO_HALF : TO_WHOLE;
        return row < closure.length ? new Stencil(0, closure[row]) : interior(row, half);
    }

    /** The vertical derivative of a stress. */
    static Stencil ofForce(int row, boolean half) {
        return row >= CLOSURE_ROWS
                ? interior(row, half)
                : new Stencil(
                        0,
                        Vectors.of(
                                Math.max(2, row) + (half || row == 0 ? 3 : 2),
                                other -> -ofStrain(other, !half).at(row) * share(other, !half) / share(row, half)));
    }

    /** How much of a cell's height a row stands for. */
    static double share(int row, boolean half) {
        double[] shares = half ? HALF_SHARES : WHOLE_SHARES;
        return row < shares.length ? shares[row] : 1;
    }

    /** Lagrange's interpolation at a fractional index, from so many nodes, none of them before the first. */
    static Stencil interpolating(double index, int nodes) {
        int first = Math.max(0, (int) Math.floor(index - nodes / 2.0 + 1));
        return new Stencil(
                first,
                Vectors.of(
                        nodes,
                        j -> IntStream.range(0, nodes)
                                .filter(m -> m != j)
                                .mapToDouble(m -> (index - first - m) / (j - m))
                                .reduce(1, (a, b) -> a * b)));
    }

    int end() {
        return first + weights.length;
    }

    double at(int node) {
        return node < first || node >= end() ? 0 : weights[node - first];
    }
}
