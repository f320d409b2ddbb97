package org.groundroll.method.dispersion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * Decides which of an image's ridges is which mode. The fundamental is the slowest ridge that somewhere is the image's
 * peak, and need not be the strongest. What cannot be tied to it is left out.
 */
public final class ModePicker {
    private static final int FEWEST_POINTS = 5;
    /** A ridge must span a tenth of its frequency, and a higher mode a fifth. */
    private static final double SHORTEST_SPAN = 0.1;

    private static final double SOUND = 340;

    private ModePicker() {}

    /** The points have no errors yet. */
    public static List<CurvePoint> pick(DispersionImage image) {
        double step = image.frequencies().step();
        List<Ridge> ridges = RidgeTracer.of(image).stream()
                .filter(ridge -> ridge.crests().size() >= FEWEST_POINTS
                        && ridge.span() >= SHORTEST_SPAN
                        && isPeakSomewhere(ridge))
                .sorted(Comparator.comparingDouble(ridge -> -ridge.strength(step)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (ridges.isEmpty()) {
            return List.of();
        }
        Ridge strongest = ridges.get(0);
        ridges.removeIf(ridge -> !ridge.equals(strongest) && (isEcho(ridge, strongest, image) || isAirWave(ridge)));
        Ridge fundamental = ridges.stream()
                .filter(ridge -> ridge.strength(step) > strongest.strength(step) / 4 && liesBelow(ridge, strongest))
                .findFirst()
                .orElse(strongest);
        ridges.remove(fundamental);
        for (boolean joined = true; joined; ) {
            Ridge known = fundamental;
            Optional<Ridge> more = ridges.stream()
                    .filter(ridge -> continues(known, ridge, ridges, image) || continues(ridge, known, ridges, image))
                    .findFirst();
            joined = more.isPresent();
            if (joined) {
                ridges.remove(more.get());
                fundamental = new Ridge(Stream.concat(known.crests().stream(), more.get().crests().stream())
                        .sorted(Comparator.comparingInt(Ridge.Crest::index))
                        .toList());
            }
        }
        List<CurvePoint> points = new ArrayList<>(points(fundamental, 0));
        Ridge below = fundamental;
        for (int mode = 1; mode <= 2; mode++) {
            Ridge lower = below;
            Optional<Ridge> next = ridges.stream()
                    .filter(ridge -> ridge.span() >= 2 * SHORTEST_SPAN
                            && isClear(ridge, image)
                            && !isEcho(ridge, lower, image)
                            && excess(ridge, lower) > 0.05)
                    .min(Comparator.comparingDouble(ridge -> excess(ridge, lower)));
            if (next.isEmpty()) {
                break;
            }
            below = next.get();
            points.addAll(points(below, mode));
        }
        return points;
    }

    private static List<CurvePoint> points(Ridge ridge, int mode) {
        return ridge.crests().stream()
                .map(crest -> new CurvePoint(
                        mode, crest.frequency(), crest.velocity(), Double.NaN, 0, crest.coherence(), false))
                .toList();
    }

    /** How much faster a ridge is than a mode: beside it or, if it takes over where that one ends, than that end. */
    private static double excess(Ridge ridge, Ridge mode) {
        boolean takesOver = Math.abs(ridge.first().index() - mode.last().index()) <= 3;
        return Double.isNaN(ridge.over(mode)) && takesOver
                ? Math.log(ridge.first().velocity() / mode.last().velocity()) - 0.05
                : ridge.over(mode);
    }

    private static boolean isClear(Ridge ridge, DispersionImage image) {
        return Stats.median(Vectors.of(ridge.crests(), Ridge.Crest::coherence)) > 1.25 * image.chance()
                && ridge.crests().size()
                        > 0.7 * (ridge.last().index() - ridge.first().index());
    }

    /** A side lobe runs beside its peak, and never is one. */
    private static boolean isPeakSomewhere(Ridge ridge) {
        return ridge.crests().stream().filter(crest -> crest.share() > 0.9).count() >= 3;
    }

    /** Whether it is slower than another: beside it or, since no mode speeds up much with frequency, at lower frequencies. */
    private static boolean liesBelow(Ridge ridge, Ridge other) {
        return ridge.over(other) < -0.05
                || (ridge.last().index() < other.first().index() + 3
                        && ridge.last().velocity() < 0.87 * other.first().velocity()
                        && ridge.first().velocity() >= 0.97 * ridge.last().velocity());
    }

    /** The same wave, reflected back along the array, shows at the alias less its wavenumber. */
    private static boolean isEcho(Ridge ridge, Ridge of, DispersionImage image) {
        return Stats.median(Vectors.of(
                                ridge.crests(),
                                crest -> Math.abs(crest.wavenumber()
                                        + 2 * Math.PI * crest.frequency() / of.velocityAt(crest.frequency())
                                        - image.response().alias())))
                        < image.response().halfWidth()
                && ridge.last().wavenumber() < ridge.first().wavenumber();
    }

    private static boolean isAirWave(Ridge ridge) {
        return Stats.quantile(Vectors.of(ridge.crests(), crest -> Math.abs(crest.velocity() / SOUND - 1)), 0.9) < 0.04;
    }

    /** Whether a ridge at higher frequencies takes up where another stops, with a group velocity across the gap that a mode could have. */
    private static boolean continues(Ridge lower, Ridge upper, List<Ridge> others, DispersionImage image) {
        Ridge.Crest end = lower.last();
        Ridge.Crest start = upper.first();
        double excess = start.wavenumber() - 2 * Math.PI * start.frequency() / end.velocity();
        double slack = image.response().halfWidth() / 2;
        // A long gap is believed only where a faster mode, which took the energy, spans it.
        boolean explained = start.frequency() < 1.6 * end.frequency()
                || others.stream()
                        .anyMatch(other -> other.first().index() <= end.index() + 3
                                && other.last().index() >= start.index() - 3
                                && Stream.of(end, start)
                                        .allMatch(crest ->
                                                other.velocityAt(crest.frequency()) > 1.15 * crest.velocity()));
        return start.index() > end.index()
                && explained
                && excess > -slack - 0.02 * start.wavenumber()
                && excess < slack + 2 * Math.PI * (start.frequency() - end.frequency()) / end.velocity();
    }
}
