package org.groundroll.method.edges;

import org.groundroll.numerics.Stats;

/**
 * How much more an attribute wanders along the line than its geophones and its floor explain.
 *
 * @param inflation the ratio of the two deviations, at least 1
 * @param degrees the independent runs from which that is known
 */
record Roughness(double inflation, double degrees) {
    static final Roughness NONE = new Roughness(1, 1e6);

    /** @param scores contrasts where nothing stands out, each over its deviation and without its sign */
    static Roughness of(double[] scores, int run) {
        return new Roughness(
                scores.length < run ? 1 : Math.max(1, Stats.MAD_TO_SIGMA * Stats.median(scores)),
                Math.max(8, (double) scores.length / run));
    }

    /**
     * A contrast's Student's t (with Satterthwaite's degrees), as the square of the normal deviate that is as unlikely.
     *
     * @param ripple the variance that other edges add
     */
    double score(Attribute.Contrast contrast, double ripple) {
        double rough = contrast.variance() * (inflation * inflation - 1);
        double variance = contrast.variance() + rough + ripple;
        double known = degrees / Math.pow(0.001 + rough / variance, 2);
        return (known - 0.5) * Math.log1p(contrast.size() * contrast.size() / variance / known);
    }
}
