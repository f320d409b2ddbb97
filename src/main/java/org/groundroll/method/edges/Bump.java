package org.groundroll.method.edges;

import java.util.ArrayList;
import java.util.List;
import org.groundroll.numerics.Vectors;

/**
 * A stretch that differs from the ground on both of its sides, and is too short for the two edges to be found one by one.
 *
 * @param left with {@code right}, the gaps that bound it
 * @param contrasts its mean less that of its two sides, for each attribute
 */
record Bump(int left, int right, List<Attribute.Contrast> contrasts) {
    private static final int FEWEST = 3;
    /** The weaker edge must have this share of the stronger, which the overshoot beside a single edge does not. */
    private static final double LEAST_BALANCE = 0.5;

    /** Every balanced bump up to one and a half runs wide. Its sides are each a run long. */
    static List<Bump> all(List<Attribute> attributes, double[] gaps, int run, double spacing) {
        double reach = (run + 0.01) * spacing;
        List<Bump> bumps = new ArrayList<>();
        for (int left = FEWEST - 1; left < gaps.length; left++) {
            for (int right = left + FEWEST; right <= left + 3 * run / 2 && right <= gaps.length - FEWEST; right++) {
                List<Attribute.Contrast> contrasts = new ArrayList<>();
                double[] edges = new double[2];
                for (Attribute attribute : attributes) {
                    Attribute.Contrast rise = attribute.across(gaps[left], gaps[left] - reach, gaps[right], FEWEST - 1);
                    Attribute.Contrast fall =
                            attribute.across(gaps[right], gaps[left], gaps[right] + reach, FEWEST - 1);
                    // The two edges share the receivers between them.
                    double shared = attribute.scatter()
                            * attribute.scatter()
                            / attribute.between(gaps[left], gaps[right]).length;
                    Attribute.Contrast both = new Attribute.Contrast(
                            (rise.size() - fall.size()) / 2,
                            (rise.scatterVariance() + fall.scatterVariance() + 2 * shared) / 4,
                            rise.floorVariance());
                    contrasts.add(both);
                    if (Double.isFinite(both.size())) {
                        edges[0] += rise.size() * both.size() / both.variance();
                        edges[1] -= fall.size() * both.size() / both.variance();
                    }
                }
                if (Vectors.min(edges) > LEAST_BALANCE * Vectors.max(edges)) {
                    bumps.add(new Bump(left, right, contrasts));
                }
            }
        }
        return bumps;
    }
}
