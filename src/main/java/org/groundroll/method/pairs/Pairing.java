package org.groundroll.method.pairs;

import java.util.Arrays;
import java.util.stream.Stream;
import org.groundroll.method.spectra.ShotSpectra;
import org.groundroll.survey.Shot;
import org.groundroll.survey.Survey;
import org.groundroll.survey.Trace;

/**
 * A rule with the bins that it fills.
 *
 * @param fold the pairs in each bin, {@code [one-way direction][bin]}
 */
public record Pairing(Midpoints bins, PairRule rule, int[][] fold) {
    public static Pairing of(Survey survey, Midpoints bins, PairRule rule) {
        int[][] fold = new int[2][bins.count()];
        for (Shot shot : survey.shots()) {
            rule.forEachPair(
                    shot.source(),
                    shot.traces().stream().map(Trace::receiver).toList(),
                    bins,
                    (near, far, spacing, direction, bin) -> fold[direction.slot()][bin]++);
        }
        return new Pairing(bins, rule, fold);
    }

    public void forEachPair(ShotSpectra shot, PairRule.Visitor visitor) {
        rule.forEachPair(shot.source(), shot.receivers(), bins, visitor);
    }

    public long total() {
        return Stream.of(fold).flatMapToInt(Arrays::stream).asLongStream().sum();
    }
}
