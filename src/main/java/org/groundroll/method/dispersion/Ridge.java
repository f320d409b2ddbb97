package org.groundroll.method.dispersion;

import java.util.List;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/** Peaks of an image that continue one another, in order of frequency. */
record Ridge(List<Ridge.Crest> crests) {
    /**
     * A peak at one frequency.
     *
     * @param share its height over the highest at that frequency
     */
    record Crest(int index, double frequency, double velocity, double coherence, double share) {
        double wavenumber() {
            return 2 * Math.PI * frequency / velocity;
        }
    }

    Crest first() {
        return crests.get(0);
    }

    Crest last() {
        return crests.get(crests.size() - 1);
    }

    /** The natural logarithm of the band that it spans. */
    double span() {
        return Math.log(last().frequency / first().frequency);
    }

    /** Its power summed over the logarithm of frequency, so that an octave counts the same wherever it lies. */
    double strength(double step) {
        return crests.stream()
                .mapToDouble(crest -> Math.pow(crest.coherence * crest.share, 2) * step / crest.frequency)
                .sum();
    }

    /** Level beyond its ends. */
    double velocityAt(double frequency) {
        return Vectors.interpolate(
                Vectors.of(crests, Crest::frequency), Vectors.of(crests, Crest::velocity), frequency);
    }

    /** Those of its crests that lie within another's band. */
    List<Crest> alongside(Ridge other) {
        return crests.stream()
                .filter(crest -> crest.index >= other.first().index && crest.index <= other.last().index)
                .toList();
    }

    /** The median of ln of its velocity over another's, where both are; NaN if they hardly overlap. */
    double over(Ridge other) {
        List<Crest> shared = alongside(other);
        return shared.size() < 3
                ? Double.NaN
                : Stats.median(
                        Vectors.of(shared, crest -> Math.log(crest.velocity / other.velocityAt(crest.frequency))));
    }
}
