package org.groundroll.method.edges;

/**
 * A discontinuity.
 *
 * @param uncertainty one standard deviation of the position
 * @param confidence one less the chance that a line with nothing in it would show as much anywhere
 */
public record Edge(double position, double uncertainty, double confidence, Nature kind, String evidence) {
    /** What is known of it. */
    public enum Nature {
        EDGE,
        /** The velocity differs on its two sides. */
        CONTACT,
        /** The velocity is the same on its two sides. */
        FRACTURE
    }
}
