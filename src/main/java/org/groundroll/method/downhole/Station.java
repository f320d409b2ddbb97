package org.groundroll.method.downhole;

import org.groundroll.survey.Point;

/**
 * One source position heard at one level.
 *
 * @param firstBreak the time of the first break
 * @param horizontals whether both horizontal components were recorded
 */
public record Station(Point source, Point receiver, double firstBreak, boolean horizontals) {
    /** Below the source, which stands for the surface. */
    public double depth() {
        return source.z() - receiver.z();
    }

    public double offset() {
        return source.distanceTo(receiver);
    }
}
