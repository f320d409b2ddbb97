package org.groundroll.method.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groundroll.input.Words;
import org.groundroll.method.attenuation.Attenuation;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Direction;

/**
 * Finds discontinuities in α. At each place the two directions' drops give a loss, their mean, which is energy turned
 * back or absorbed; and an amplification, half their difference, which is the ground moving more on one side. Unequal
 * geophones feign the second and never the first. Each is judged against the larger of what the shots and the
 * geophones, or the rest of the line, say that it could be by chance.
 */
public final class AttenuationLocator {
    /** Nepers. Interfering modes ripple the amplitudes by this much on ground with no lateral change, however clean the records. */
    private static final double LEAST_DEVIATION = 0.025;
    /** Beside a discontinuity its reflections leave ripples of up to this share of its size. */
    private static final double RIPPLE = 0.25;
    /** The strongest anomalies, as many as a buried body has edges, are no part of the line's scatter. */
    private static final int SET_ASIDE = 2;

    /** The weaker direction's drop must be this share of the stronger's, for the two to be one narrow zone's. */
    private static final double LEAST_BALANCE = 0.4;

    /**
     * What was measured at each place, in nepers, and what was found.
     *
     * @param amplification how much more the ground moves on the side of larger positions
     * @param score in standard deviations
     */
    public record Located(
            Axis places, double[] loss, double[] amplification, double[] score, double threshold, List<Edge> edges) {}

    /** A combination of the two directions' drops. */
    private enum Measure {
        LOSS(0.5, 0.5),
        AMPLIFICATION(-0.5, 0.5),
        /** Where waves travel one way only, the other two cannot be told apart. */
        ONE_WAY(1, 1);

        private final double positive;
        private final double negative;

        Measure(double positive, double negative) {
            this.positive = positive;
            this.negative = negative;
        }

        /** NaN where the directions that were measured do not make this measure. */
        double of(double first, double second) {
            if (this == ONE_WAY) {
                return Double.isNaN(first + second) ? Stats.mean(first, second) : Double.NaN;
            }
            return positive * first + negative * second;
        }
    }

    private final Attenuation attenuation;
    private final Axis places;
    /** By one-way direction, then by place. */
    private final List<List<Optional<StepFilter.Drop>>> drops;

    private final Map<Measure, double[]> variances = new EnumMap<>(Measure.class);
    private final double[][] sizes;
    private final Significance significance;

    public AttenuationLocator(Attenuation attenuation, double low, double high) {
        this.attenuation = attenuation;
        Axis midpoints = attenuation.bins().positions();
        places = Axis.multiples(midpoints.step() / 5, midpoints.first(), midpoints.last());
        drops = Direction.ONE_WAY.stream()
                .map(way -> new StepFilter(attenuation, way, low, high))
                .map(filter -> Arrays.stream(places.values())
                        .parallel()
                        .mapToObj(filter::at)
                        .toList())
                .toList();
        sizes = Vectors.of(2, places.count(), (d, i) -> part(d, i, StepFilter.Drop::size));
        for (Measure measure : Measure.values()) {
            variances.put(measure, Vectors.of(places.count(), i -> ownVariance(measure, i)));
        }
        addLineScatter();
        // The filter's output swings once in about half the longest pair, and a maximum may fall anywhere between
        // swings.
        double swings = 2
                * Stats.finite(Vectors.of(places.count(), i -> strength(sizes, i))).length
                * places.step()
                / attenuation.maxSpacing();
        significance = new Significance(attenuation.groups() - 1 + 2 * Math.max(0, swings - 2 * SET_ASIDE), 2 * swings);
    }

    private double part(int direction, int place, ToDoubleFunction<StepFilter.Drop> part) {
        return drops.get(direction).get(place).map(part::applyAsDouble).orElse(Double.NaN);
    }

    private double ownVariance(Measure measure, int i) {
        double[] changes = Vectors.of(
                attenuation.groups(),
                group -> measure.of(
                        part(0, i, drop -> drop.changes()[group]), part(1, i, drop -> drop.changes()[group])));
        double gains = measure == Measure.LOSS
                ? 0
                : Stats.mean(part(0, i, StepFilter.Drop::gainVariance), part(1, i, StepFilter.Drop::gainVariance));
        return Vectors.dot(changes, changes) + gains + LEAST_DEVIATION * LEAST_DEVIATION;
    }

    /** Raises the variances to the scatter of what is left along the line once its strongest drops are taken out. */
    private void addLineScatter() {
        double[][] left = Stream.of(sizes).map(double[]::clone).toArray(double[][]::new);
        boolean[] fitted = new boolean[places.count()];
        for (int pass = 0; pass < SET_ASIDE; pass++) {
            int best = Stats.largest(Vectors.of(places.count(), i -> strength(left, i)));
            for (int d = 0; d < 2 && best >= 0; d++) {
                double size = Double.isNaN(left[d][best]) ? 0 : left[d][best];
                for (int i = 0; i < fitted.length; i++) {
                    left[d][i] -= size * part(d, i, drop -> drop.echo().applyAsDouble(places.at(best)));
                    fitted[i] |= Math.abs(i - best) * places.step() < attenuation.maxSpacing() / 4;
                }
            }
        }
        variances.replaceAll((measure, own) -> {
            double scatter = Stats.MAD_TO_SIGMA
                    * Stats.median(Vectors.of(
                            own.length,
                            i -> fitted[i]
                                    ? Double.NaN
                                    : Math.abs(measure.of(left[0][i], left[1][i])) / Math.sqrt(own[i])));
            return scatter > 1 ? Vectors.map(own, variance -> variance * scatter * scatter) : own;
        });
    }

    public Located locate(double minConfidence) {
        double longest = attenuation.maxSpacing();
        double[] strengths = Vectors.of(places.count(), i -> strength(sizes, i));
        double[] strongest = Vectors.moving(strengths, (int) (1.3 * longest / places.step()), Vectors::max);
        // The filter has side lobes of half a drop's size. They are no candidates, whether or not the drop itself
        // passes.
        double[] ripple =
                Vectors.of(places.count(), i -> strengths[i] < strongest[i] / 2 ? Double.POSITIVE_INFINITY : 0);
        List<Edge> edges = new ArrayList<>();
        while (true) {
            double[] scores = Vectors.of(places.count(), i -> score(sizes, i, ripple[i]));
            int best = Stats.largest(
                    Vectors.of(scores.length, i -> scores[i] * measures(i).size()));
            double confidence = best < 0 ? 0 : significance.confidence(scores[best], isOneWay(best) ? 1 : 2);
            if (confidence < minConfidence) {
                break;
            }
            Edge edge = describe(best, scores[best], confidence);
            // Another lobe of an anomaly leads back to the same place.
            boolean again =
                    edges.stream().anyMatch(other -> Math.abs(other.position() - edge.position()) < longest / 2);
            if (!again) {
                edges.add(edge);
            }
            for (int i = 0; i < ripple.length; i++) {
                double distance = Math.abs(places.at(i) - edge.position());
                ripple[i] += distance < longest / 2 || Math.abs(i - best) * places.step() < longest / 4
                        ? Double.POSITIVE_INFINITY
                        : distance < 2 * longest && !again ? RIPPLE * RIPPLE * strengths[best] : 0;
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::position));
        return new Located(
                places,
                Vectors.of(places.count(), i -> size(isOneWay(i) ? Measure.ONE_WAY : Measure.LOSS, i)),
                Vectors.of(places.count(), i -> size(Measure.AMPLIFICATION, i)),
                Vectors.of(places.count(), i -> Math.sqrt(score(sizes, i, 0))),
                Math.sqrt(significance.threshold(minConfidence, 2)),
                edges);
    }

    private boolean isOneWay(int i) {
        return Double.isNaN(sizes[0][i] + sizes[1][i]);
    }

    private double size(Measure measure, int i) {
        return measure.of(sizes[0][i], sizes[1][i]);
    }

    private double variance(Measure measure, int i) {
        return Objects.requireNonNull(variances.get(measure))[i];
    }

    private List<Measure> measures(int i) {
        return isOneWay(i) ? List.of(Measure.ONE_WAY) : List.of(Measure.LOSS, Measure.AMPLIFICATION);
    }

    /** No discontinuity gives energy to the waves of both directions, so a negative loss is no evidence. */
    private static double evidence(Measure measure, double[][] drops, int i) {
        double size = measure.of(drops[0][i], drops[1][i]);
        return measure == Measure.LOSS && size < 0 ? 0 : size * size;
    }

    private double score(double[][] drops, int i, double ripple) {
        return Stats.mean(
                Vectors.of(measures(i), measure -> evidence(measure, drops, i) / (variance(measure, i) + ripple)));
    }

    private double strength(double[][] drops, int i) {
        return Vectors.sum(Vectors.of(measures(i), measure -> evidence(measure, drops, i)));
    }

    /**
     * Before a narrow zone its reflections swell the waves, and behind it they fall, so each direction's drop peaks a little
     * beyond it. It lies midway between the two peaks. NaN unless both directions have such a peak.
     */
    private double betweenDrops(int best) {
        int reach = (int) (0.8 * attenuation.maxSpacing() / places.step());
        int[] peaks = Stream.of(sizes)
                .mapToInt(size -> Stats.largest(
                        Vectors.of(size.length, i -> Math.abs(i - best) <= reach ? Math.abs(size[i]) : Double.NaN)))
                .toArray();
        if (peaks[0] < 0 || peaks[1] < 0) {
            return Double.NaN;
        }
        double[] heights = {sizes[0][peaks[0]], sizes[1][peaks[1]]};
        return Vectors.min(heights) > LEAST_BALANCE * Math.abs(Vectors.max(heights))
                        && Math.abs(peaks[0] - peaks[1]) <= reach
                ? (places.at(peaks[0]) + places.at(peaks[1])) / 2
                : Double.NaN;
    }

    private double centreOfStrength(int best) {
        double[] strengths =
                Vectors.of(places.count(), i -> Double.isNaN(strength(sizes, i)) ? 0 : Math.pow(strength(sizes, i), 2));
        double centre = places.at(best);
        for (int pass = 0; pass < 20; pass++) {
            double about = centre;
            double[] weights = Vectors.of(
                    places.count(),
                    i -> strengths[i]
                            * Taper.ramp(2 - 2 * Math.abs(places.at(i) - about) / (0.6 * attenuation.maxSpacing())));
            centre = Vectors.dot(weights, places.values()) / Vectors.sum(weights);
        }
        return centre;
    }

    private Edge describe(int best, double score, double confidence) {
        double longest = attenuation.maxSpacing();
        double between = betweenDrops(best);
        double centre = Double.isNaN(between) ? centreOfStrength(best) : between;
        int at = strength(sizes, places.nearest(centre)) > 0 ? places.nearest(centre) : best;
        // With one direction alone, the peak may lie beyond a narrow zone by a quarter of the longest pair.
        double skew = Double.isNaN(between) && isOneWay(at) ? longest / 5 : longest / 15;
        // Noise moves the anomaly by its width over its height. Reflections skew it by some share of its width besides.
        double uncertainty = Math.sqrt(Math.pow(longest / 3, 2) / score
                + skew * skew
                + Math.pow(attenuation.bins().receiverSpacing(), 2) / 12);
        Function<Measure, String> told =
                measure -> Words.format("%.2f +/- %.2f Np", size(measure, at), Math.sqrt(variance(measure, at)));
        return new Edge(
                centre,
                uncertainty,
                confidence,
                Edge.Nature.EDGE,
                isOneWay(at)
                        ? "amplitude drop " + told.apply(Measure.ONE_WAY) + "; waves cross it in one direction only"
                        : "amplitude loss " + told.apply(Measure.LOSS) + " in both directions; amplification "
                                + told.apply(Measure.AMPLIFICATION) + " toward larger positions");
    }
}
