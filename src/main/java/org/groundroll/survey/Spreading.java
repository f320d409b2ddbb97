package org.groundroll.survey;

/** How amplitude falls with distance for geometry alone. */
public enum Spreading {
    /** A surface wave from a point source: as the square root of distance. */
    CYLINDRICAL(0.5),
    /** A body wave from a point source. */
    SPHERICAL(1),
    /** A surface wave in a 2-D simulation. */
    NONE(0);

    private final double exponent;

    Spreading(double exponent) {
        this.exponent = exponent;
    }

    /** The logarithm of the factor that undoes the spreading over a distance. */
    public double logCorrection(double distance) {
        return exponent == 0 ? 0 : exponent * Math.log(distance);
    }
}
