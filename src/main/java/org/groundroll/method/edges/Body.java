package org.groundroll.method.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * The ground between two edges that face each other. A surface wave feels most at a third of its wavelength, so the
 * wavelengths that respond give a rough range of depth.
 *
 * @param top with {@code bottom}, that range; NaN where the wavelengths are not known
 * @param mayBeShallower whether the shortest wavelength measured still responds
 * @param mayBeDeeper whether the longest does
 */
public record Body(
        double from,
        double to,
        boolean softer,
        double top,
        double bottom,
        boolean mayBeShallower,
        boolean mayBeDeeper) {
    /** Each body takes two picks, so the ground between two bodies is not itself one. */
    public static List<Body> between(ContrastLocator.Located located, GroundProfile profile) {
        List<ContrastLocator.Pick> picks = located.picks();
        List<Body> bodies = new ArrayList<>();
        for (int i = 1; i < picks.size(); i++) {
            // A cavity's roof moves much, and as one piece, which looks fast. Nothing is known to be both quiet and
            // slow.
            boolean explained = picks.get(i - 1).softer() > 0
                    || (picks.get(i - 1).agreed() && picks.get(i).agreed());
            if (picks.get(i - 1).softer() * picks.get(i).softer() < 0 && explained) {
                bodies.add(of(
                        picks.get(i - 1).edge().position(),
                        picks.get(i).edge().position(),
                        picks.get(i - 1).softer() > 0,
                        located.window(),
                        profile));
                i++;
            }
        }
        return bodies;
    }

    private static Body of(double from, double to, boolean softer, double window, GroundProfile profile) {
        BiFunction<double[], double[], Double> contrast = (positions, values) -> {
            Attribute attribute = new Attribute(positions, values, 0, 0);
            return Stats.mean(attribute.between(from, to))
                    - Stats.mean(
                            Stats.mean(attribute.between(from - 2 * window, from)),
                            Stats.mean(attribute.between(to, to + 2 * window)));
        };
        int bands = profile.bands().length;
        double[] responses = Vectors.of(
                bands,
                b -> (softer ? 1 : -1) * contrast.apply(profile.stations(), Vectors.column(profile.response(), b)));
        int[] responding = IntStream.range(0, bands)
                .filter(b -> responses[b] > Math.max(0, Vectors.max(responses) / 2))
                .toArray();
        if (responding.length == 0) {
            return new Body(from, to, softer, Double.NaN, Double.NaN, false, false);
        }
        // The wave is guided by the slower of the two grounds.
        double slower = contrast.apply(profile.gaps(), profile.slowness());
        double depthPerWavelength = (slower > 0 ? Math.exp(-slower) : 1) / 3;
        int highest = responding[responding.length - 1];
        return new Body(
                from,
                to,
                softer,
                profile.wavelengths()[highest] * depthPerWavelength,
                profile.wavelengths()[responding[0]] * depthPerWavelength,
                highest == bands - 1,
                responding[0] == 0);
    }
}
