package org.groundroll.method.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Line;
import org.groundroll.survey.Point;
import org.junit.jupiter.api.Test;

class PairRuleTest {
    private static List<String> pairs(Point source, List<Point> receivers) {
        List<String> found = new ArrayList<>();
        new PairRule(0, 100, 100, 30, 90)
                .forEachPair(
                        source,
                        receivers,
                        new Midpoints(
                                Line.straight(List.of(Point.at(0))),
                                new Axis(0, 1000, 1),
                                1000,
                                Double.POSITIVE_INFINITY,
                                1,
                                new double[1]),
                        (near, far, spacing, direction, bin) -> found.add(
                                near + ">" + far + " " + Words.of(direction) + " " + Numbers.text(spacing, 2)));
        return found;
    }

    @Test
    void pairsLieOnOneSideWithTheFarReceiverSecond() {
        assertThat(pairs(Point.at(5), List.of(Point.at(0), Point.at(3), Point.at(6), Point.at(10))))
                .containsExactlyInAnyOrder("1>0 negative 3", "2>3 positive 4");
    }

    @Test
    void aPairMoreThanThirtyDegreesOffTheRayIsLeftOut() {
        DoubleFunction<List<Point>> turned = degrees -> Stream.of(-1, 1)
                .map(end -> new Point(
                        50 + end * Math.cos(Math.toRadians(degrees)), end * Math.sin(Math.toRadians(degrees)), 0))
                .toList();
        assertThat(pairs(Point.at(0), turned.apply(29))).containsExactly("0>1 positive 1.7");
        assertThat(pairs(Point.at(0), turned.apply(31))).isEmpty();
    }
}
