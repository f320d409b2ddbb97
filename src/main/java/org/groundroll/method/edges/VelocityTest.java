package org.groundroll.method.edges;

import java.util.Arrays;
import java.util.List;
import org.groundroll.input.Words;
import org.groundroll.method.dispersion.Curve;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;

/** Ikeda and Tsuji's (2016) joint reading: α shows a contact and a fracture alike, and only a contact has different velocities on its two sides. */
public final class VelocityTest {
    /** In ln velocity. Reflections from a fracture shift the picks beside it by up to about half of this. */
    private static final double LEAST_CONTRAST = 0.08;

    private static final int FEWEST_FREQUENCIES = 3;

    private VelocityTest() {}

    /**
     * Names each edge. The sides are measured beyond the pairs that straddle it, and short of the next edge. One with no
     * velocity on a side stays an edge.
     *
     * @param curves one for each midpoint
     */
    public static List<Edge> classify(List<Edge> edges, List<Curve> curves, Axis frequencies, double longestPair) {
        return edges.stream()
                .map(edge -> {
                    double[][] before = side(edge, -1, edges, curves, frequencies, longestPair);
                    double[][] after = side(edge, 1, edges, curves, frequencies, longestPair);
                    double[] contrasts = Vectors.of(
                            frequencies.count(),
                            f -> Stats.median(Vectors.column(after, f)) - Stats.median(Vectors.column(before, f)));
                    if (Stats.finite(contrasts).length < FEWEST_FREQUENCIES) {
                        return new Edge(
                                edge.position(),
                                edge.uncertainty(),
                                edge.confidence(),
                                Edge.Nature.EDGE,
                                edge.evidence() + "; the velocity could not be measured on both sides");
                    }
                    // A contact may lie in the upper or the lower part of what the band reaches, so each half may show
                    // it.
                    double[] known = Stats.finite(contrasts);
                    double low = Stats.median(Arrays.copyOfRange(known, 0, known.length / 2));
                    double high = Stats.median(Arrays.copyOfRange(known, known.length / 2, known.length));
                    double contrast = Math.abs(low) > Math.abs(high) ? low : high;
                    double scatter = Stats.median(Vectors.of(
                            frequencies.count(),
                            f -> Math.hypot(
                                    Stats.deviation(Vectors.column(after, f)),
                                    Stats.deviation(Vectors.column(before, f)))));
                    boolean differs = Math.abs(contrast) > Vectors.max(new double[] {LEAST_CONTRAST, 1.5 * scatter});
                    return new Edge(
                            edge.position(),
                            edge.uncertainty(),
                            edge.confidence(),
                            differs ? Edge.Nature.CONTACT : Edge.Nature.FRACTURE,
                            edge.evidence()
                                    + Words.format(
                                            "; waves travel %.2f times as fast on the side of larger positions",
                                            Math.exp(contrast)));
                })
                .toList();
    }

    /** ln velocity, {@code [midpoint][frequency]}. */
    private static double[][] side(
            Edge edge, int way, List<Edge> edges, List<Curve> curves, Axis frequencies, double longestPair) {
        double next = edges.stream()
                .mapToDouble(other -> way * (other.position() - edge.position()))
                .filter(distance -> distance > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double near = Math.min(longestPair / 2.5, next / 3);
        double far = Math.min(1.3 * longestPair, next - near);
        return curves.stream()
                .filter(curve -> way * (curve.position() - edge.position()) >= near
                        && way * (curve.position() - edge.position()) <= far)
                .map(curve -> Vectors.map(curve.velocitiesOn(frequencies), Math::log))
                .toArray(double[][]::new);
    }
}
