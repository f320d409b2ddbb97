package org.groundroll.survey;

/** A place in the survey's coordinates: x east, y north, z up. */
public record Point(double x, double y, double z) implements Comparable<Point> {
    public Point {
        // Records tell -0.0 from 0.0, and places must not.
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    public static Point at(double x) {
        return new Point(x, 0, 0);
    }

    /** The distance on the map. */
    public double distanceTo(Point other) {
        double east = other.x - x;
        double north = other.y - y;
        return Math.sqrt(east * east + north * north);
    }

    /** The distance in space. */
    public double rangeTo(Point other) {
        return Math.hypot(distanceTo(other), other.z - z);
    }

    /** The direction of the line to the other point, clockwise from north, from 0 up to 180 degrees. */
    public double azimuthTo(Point other) {
        return (Math.toDegrees(Math.atan2(other.x - x, other.y - y)) + 360) % 180;
    }

    public Point midwayTo(Point other) {
        return new Point((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
    }

    @Override
    public int compareTo(Point other) {
        return x != other.x
                ? Double.compare(x, other.x)
                : y != other.y ? Double.compare(y, other.y) : Double.compare(z, other.z);
    }
}
