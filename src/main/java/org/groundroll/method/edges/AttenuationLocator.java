package org.groundroll.method.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
 * geophones feign the second and never the first. Each is judged against the largest of what the shots, the geophones
 * and the rest of the line say that it could be by chance.
 */
public final class AttenuationLocator {
    /** Nepers. Interfering modes ripple the amplitudes by this much on ground with no lateral change, however clean the records. */
    private static final double LEAST_DEVIATION = 0.025;
    /** Beside a discontinuity its reflections leave ripples of up to this share of its size. */
    private static final double RIPPLE = 0.25;

    /**
     * What was measured at each place, in nepers, and what was found.
     *
     * @param amplification how much more the ground moves on the side of larger positions
     * @param score in standard deviations
     */
    public record Located(
            Axis places, double[] loss, double[] amplification, double[] score, double threshold, List<Edge> edges) {}

    /** One quantity along the line. */
    private record Track(double[] size, double[] variance) {
        /** Raises each variance to the line's own scatter, which holds whatever the shots and the geophones do not explain. */
        Track withLineScatter() {
            double[] ratios = Vectors.of(
                    size.length, i -> Math.abs(size[i]) / Math.sqrt(variance[i] + LEAST_DEVIATION * LEAST_DEVIATION));
            // The lower third, since anomalies and their side lobes may cover half of a short line. |z| is below 0.43
            // that often.
            double excess = Math.max(1, Stats.quantile(ratios, 1 / 3.0) / 0.43);
            return new Track(
                    size, Vectors.map(variance, own -> (own + LEAST_DEVIATION * LEAST_DEVIATION) * excess * excess));
        }
    }

    private final Attenuation attenuation;
    private final Axis places;
    private final Track loss;
    private final Track amplification;
    /** Where waves travel one way only, the two cannot be told apart. */
    private final Track oneWay;

    private final Significance significance;

    public AttenuationLocator(Attenuation attenuation, double low, double high) {
        this.attenuation = attenuation;
        Axis midpoints = attenuation.bins().positions();
        places = Axis.multiples(midpoints.step() / 5, midpoints.first(), midpoints.last());
        StepFilter positive = new StepFilter(attenuation, Direction.POSITIVE, low, high);
        StepFilter negative = new StepFilter(attenuation, Direction.NEGATIVE, low, high);
        List<List<StepFilter.Drop>> drops = Arrays.stream(places.values())
                .parallel()
                .mapToObj(place -> Stream.of(positive, negative)
                        .flatMap(filter -> filter.at(place).stream())
                        .toList())
                .toList();
        loss = track(drops, 0.5, 0.5);
        amplification = track(drops, -0.5, 0.5);
        oneWay = track(drops, 1);
        double length = drops.stream().filter(found -> !found.isEmpty()).count() * places.step();
        // The filter's output swings once in about half the longest pair, and a maximum may fall anywhere between
        // swings.
        significance = new Significance(
                attenuation.groups() - 1 + 4 * length / attenuation.maxSpacing(),
                4 * length / attenuation.maxSpacing());
    }

    private static Track track(List<List<StepFilter.Drop>> drops, double... weights) {
        double[] size = Vectors.blank(drops.size());
        double[] variance = Vectors.blank(drops.size());
        for (int i = 0; i < size.length; i++) {
            List<StepFilter.Drop> found = drops.get(i);
            if (found.size() == weights.length) {
                ToDoubleFunction<ToDoubleFunction<StepFilter.Drop>> combine =
                        part -> Vectors.dot(weights, Vectors.of(found, part));
                size[i] = combine.applyAsDouble(StepFilter.Drop::size);
                double[] changes = Vectors.of(
                        found.get(0).changes().length, group -> combine.applyAsDouble(drop -> drop.changes()[group]));
                boolean feigned = weights.length == 1 || weights[0] != weights[1];
                variance[i] = Vectors.dot(changes, changes)
                        + (feigned ? Stats.mean(Vectors.of(found, StepFilter.Drop::gainVariance)) : 0);
            }
        }
        return new Track(size, variance).withLineScatter();
    }

    public Located locate(double minConfidence) {
        double longest = attenuation.maxSpacing();
        double[] ripple = new double[places.count()];
        double[] first = Vectors.of(places.count(), i -> score(i, 0));
        List<Edge> edges = new ArrayList<>();
        while (true) {
            double[] scores = Vectors.of(places.count(), i -> score(i, ripple[i]));
            int best = Stats.largest(scores);
            double confidence =
                    best < 0 ? 0 : significance.confidence(scores[best], Double.isNaN(oneWay.size[best]) ? 2 : 1);
            if (confidence < minConfidence) {
                break;
            }
            Edge edge = describe(best, scores[best], confidence);
            edges.add(edge);
            double size = Math.sqrt(strength(best));
            for (int i = 0; i < ripple.length; i++) {
                double distance = Math.abs(places.at(i) - edge.position());
                ripple[i] += distance < longest / 2 || i == best
                        ? Double.POSITIVE_INFINITY
                        : distance < 2 * longest ? Math.pow(RIPPLE * size, 2) : 0;
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::position));
        return new Located(
                places,
                Vectors.of(places.count(), i -> Double.isNaN(loss.size[i]) ? oneWay.size[i] : loss.size[i]),
                amplification.size,
                Vectors.map(first, Math::sqrt),
                Math.sqrt(significance.threshold(minConfidence, 2)),
                edges);
    }

    /** No discontinuity gives energy to the waves of both directions, so a negative loss is no evidence. */
    private double score(int i, double ripple) {
        if (!Double.isNaN(oneWay.size[i])) {
            return oneWay.size[i] * oneWay.size[i] / (oneWay.variance[i] + ripple);
        }
        return (Math.pow(Math.max(0, loss.size[i]), 2) / (loss.variance[i] + ripple)
                        + Math.pow(amplification.size[i], 2) / (amplification.variance[i] + ripple))
                / 2;
    }

    private double strength(int i) {
        return Double.isNaN(oneWay.size[i])
                ? Math.pow(Math.max(0, loss.size[i]), 2) + Math.pow(amplification.size[i], 2)
                : Math.pow(oneWay.size[i], 2);
    }

    /** The position is the centre of the anomaly's strength, since a narrow zone has a lobe of amplification on each side. */
    private Edge describe(int best, double score, double confidence) {
        double longest = attenuation.maxSpacing();
        double centre = places.at(best);
        for (int pass = 0; pass < 20; pass++) {
            double about = centre;
            double[] weights = Vectors.of(
                    places.count(),
                    i -> Double.isNaN(strength(i))
                            ? 0
                            : Math.pow(strength(i), 2)
                                    * Taper.ramp(2 - 2 * Math.abs(places.at(i) - about) / (0.6 * longest)));
            centre = Vectors.dot(weights, places.values()) / Vectors.sum(weights);
        }
        int at = Double.isNaN(strength(places.nearest(centre))) ? best : places.nearest(centre);
        // Noise moves the anomaly by its width over its height. Reflections skew it by some share of its width besides.
        double uncertainty = Math.sqrt(Math.pow(longest / 3, 2) / score
                + Math.pow(longest / 15, 2)
                + Math.pow(attenuation.bins().receiverSpacing(), 2) / 12);
        String evidence = Double.isNaN(oneWay.size[at])
                ? Words.format(
                        "amplitude loss %.2f ± %.2f Np in both directions; amplification %.2f ± %.2f Np toward larger positions",
                        loss.size[at],
                        Math.sqrt(loss.variance[at]),
                        amplification.size[at],
                        Math.sqrt(amplification.variance[at]))
                : Words.format(
                        "amplitude drop %.2f ± %.2f Np; waves cross it in one direction only",
                        oneWay.size[at], Math.sqrt(oneWay.variance[at]));
        return new Edge(centre, uncertainty, confidence, Edge.Nature.EDGE, evidence.replace("±", "+/-"));
    }
}
