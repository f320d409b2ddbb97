package org.groundroll.method.edges;

import org.hipparchus.distribution.continuous.FDistribution;

/**
 * The test that every locator's candidates must pass. A candidate's score is a mean of squared measurements, each over
 * its variance, and so follows Fisher's F where there is nothing. The best of a whole line's candidates is judged, so
 * the chance is raised for the number of independent places in which it could have arisen (Šidák).
 *
 * @param noiseDegrees the independent values from which the variance is known
 * @param places the independent places on the line
 */
public record Significance(double noiseDegrees, double places) {
    /** One less the chance that an empty line would score as much anywhere. */
    public double confidence(double score, double measurements) {
        if (!(score > 0)) {
            return 0;
        }
        double below =
                new FDistribution(measurements, Math.max(1, noiseDegrees)).cumulativeProbability(Math.min(score, 1e9));
        return Math.pow(below, Math.max(1, places));
    }

    /** The score at which a confidence is reached. */
    public double threshold(double confidence, double measurements) {
        return new FDistribution(measurements, Math.max(1, noiseDegrees))
                .inverseCumulativeProbability(Math.pow(confidence, 1 / Math.max(1, places)));
    }
}
