package org.groundroll.method.dispersion;

import java.util.ArrayList;
import org.groundroll.survey.Direction;
import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.groundroll.numerics.Stats;
import java.util.stream.Stream;
import org.groundroll.numerics.Vectors;

/**
 * Curves from CMPCC gathers, with the window control of Ikeda, Tsuji and Matsuoka (2013) and the choice of direction of
 * Ikeda and Tsuji's later work.
 *
 * @param window α of the rule λ &lt; α λmax, by which the longest pairs are removed; 0 keeps them all
 * @param direction the one to choose, or null for the more coherent at each midpoint
 */
public record Cmpcc(double lowest, double highest, double window, @Nullable Direction direction) {
    private static final int FEWEST_SPACINGS = 5;
    private static final double LEAST_ERROR = 0.01;
    /** One direction is chosen over both only if it is this much more coherent, since it has half the pairs. */
    private static final double ADVANTAGE = 1.02;

    private static double[] distinct(Wavefield gather, double receiverSpacing) {
        double[] all = gather.distances();
        return IntStream.range(0, all.length).filter(j -> j == 0 || all[j] - all[j - 1] > receiverSpacing / 4).mapToDouble(j -> all[j]).toArray();
    }

    /** The conventional image, if the gather has spacings enough. */
    public Optional<DispersionImage> image(CmpccGathers gathers, int midpoint, Direction way) {
        Wavefield gather = gathers.at(midpoint, way);
        double[] spacings = distinct(gather, gathers.bins().receiverSpacing());
        if (spacings.length < FEWEST_SPACINGS) {
            return Optional.empty();
        }
        ArrayResponse response = new ArrayResponse(ArrayResponse.halfWidth(gather.distances(), gather.weights()),
                Math.min(2 * Math.PI / gathers.bins().receiverSpacing(), ArrayResponse.of(spacings, Vectors.of(spacings.length, j -> 1)).alias()));
        double[] velocities = DispersionImage.velocities(lowest, highest, response);
        // Pairs share traces, so they are worth far fewer independent phases than their number.
        double chance = Vectors.clamp(3 / Math.sqrt(Vectors.sum(gather.weights())), 0.15, 0.8);
        return Optional.of(new DispersionImage(gathers.frequencies(), velocities, Beamformer.PHASE_SHIFT.image(gather, velocities), response, response.aperture(), chance));
    }

    /** A midpoint's curves, in the order positive, negative, both. */
    public List<Curve> curves(CmpccGathers gathers, int midpoint) {
        List<List<CurvePoint>> conventional = Stream.of(Direction.values()).map(way -> image(gathers, midpoint, way).map(ModePicker::pick).orElse(List.of())).toList();
        double[] scores = Vectors.of(conventional, points -> points.stream().filter(point -> point.mode() == 0).mapToDouble(point -> point.coherence() / point.frequency()).sum());
        scores[Direction.BOTH.slot()] *= ADVANTAGE;
        int chosen = direction == null ? Stats.largest(scores) : direction.slot();
        return Stream.of(Direction.values()).map(way -> new Curve(gathers.bins().positions().at(midpoint), gathers.bins().elevation()[midpoint], way, way.slot() == chosen,
                narrow(gathers.at(midpoint, way), conventional.get(way.slot()), gathers.bins().receiverSpacing()))).toList();
    }

    /** Measures each point again with as few of the longer pairs as its wavelength allows. A higher mode needs them all, to stand apart. */
    private List<CurvePoint> narrow(Wavefield gather, List<CurvePoint> picks, double receiverSpacing) {
        if (picks.isEmpty()) {
            return picks;
        }
        List<Wavefield> windows = IntStream.rangeClosed(1, gather.size()).filter(count -> count == gather.size() || gather.distances()[count] - gather.distances()[count - 1] > receiverSpacing / 4)
                .mapToObj(gather::first).filter(part -> distinct(part, receiverSpacing).length >= FEWEST_SPACINGS).toList();
        double[] halfWidths = Vectors.of(windows, part -> ArrayResponse.halfWidth(part.distances(), part.weights()));
        int whole = windows.size() - 1;
        List<CurvePoint> points = new ArrayList<>();
        for (CurvePoint pick : picks) {
            int f = gather.frequencies().nearest(pick.frequency());
            int shortest = pick.mode() > 0 ? whole : IntStream.range(0, whole).filter(w -> pick.wavelength() < window * 2 * Math.PI / halfWidths[w]).findFirst().orElse(whole);
            // Where a short window is drawn off by another wave, it is lengthened until it finds this one again.
            IntStream.rangeClosed(shortest, whole).mapToObj(w -> windows.get(w).peakNear(f, pick.wavenumber(), Math.min(halfWidths[w] / 2, 0.3 * pick.wavenumber())))
                    .filter(peak -> Double.isFinite(peak.wavenumber() + peak.error())).findFirst().ifPresent(peak -> {
                        double velocity = 2 * Math.PI * pick.frequency() / peak.wavenumber();
                        points.add(pick.with(velocity, velocity * Math.hypot(LEAST_ERROR, peak.error() / peak.wavenumber())));
                    });
        }
        return points;
    }
}
