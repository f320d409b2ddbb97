package org.groundroll.method.dispersion;

import java.util.List;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Direction;

/**
 * The dispersion at one place, from waves of one direction.
 *
 * @param chosen whether this is the one curve of its place that is to be inverted
 * @param points by mode, and then by frequency
 */
public record Curve(double position, double elevation, Direction direction, boolean chosen, List<CurvePoint> points) {
    public List<CurvePoint> mode(int mode) {
        return points.stream().filter(point -> point.mode() == mode).toList();
    }

    public Curve with(List<CurvePoint> others) {
        return new Curve(position, elevation, direction, chosen, others);
    }

    /** The fundamental's velocity at each frequency of an axis, or NaN. */
    public double[] velocitiesOn(Axis frequencies) {
        double[] velocities = Vectors.blank(frequencies.count());
        mode(0).forEach(point -> velocities[frequencies.nearest(point.frequency())] = point.velocity());
        return velocities;
    }
}
