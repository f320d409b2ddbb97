package org.groundroll.step.velocity;

import java.util.stream.IntStream;
import org.groundroll.method.dispersion.Curve;
import org.groundroll.method.inversion.Inversion;
import org.groundroll.method.inversion.Observed;

/** One place's curve, the points of it that were fitted, and the profile that fits them. */
record Site(Curve curve, Observed data, Inversion.Profile profile) {
    double position() {
        return curve.position();
    }

    /** Whether Vs30 rests on the half-space's going on below what the waves reach. */
    boolean isExtrapolated() {
        return profile.resolvedDepth() < 30;
    }

    double vsAt(double depth) {
        return profile.vs()[
                (int) IntStream.range(1, profile.vs().length)
                        .filter(i -> profile.top(i) <= depth)
                        .count()];
    }
}
