package org.groundroll.method.dispersion;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundroll.numerics.Stats;
import java.util.stream.Stream;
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
        List<Ridge> ridges = RidgeTracer.of(image).stream().filter(ridge -> ridge.crests().size() >= FEWEST_POINTS && ridge.span() >= SHORTEST_SPAN && isPeakSomewhere(ridge))
                .sorted(Comparator.comparingDouble(ridge -> -ridge.strength(step))).collect(Collectors.toCollection(ArrayList::new));
        if (ridges.isEmpty()) {
            return List.of();
        }
        Ridge strongest = ridges.get(0);
        ridges.removeIf(ridge -> !ridge.equals(strongest) && (isEcho(ridge, strongest, image) || isAirWave(ridge)));
        Ridge fundamental = ridges.stream().filter(ridge -> ridge.strength(step) > strongest.strength(step) / 4 && liesBelow(ridge, strongest)).findFirst().orElse(strongest);
        ridges.remove(fundamental);
        for (boolean joined = true; joined; ) {
            Ridge known = fundamental;
            Optional<Ridge> more = ridges.stream().filter(ridge -> continues(known, ridge, image) || continues(ridge, known, image)).findFirst();
            joined = more.isPresent();
            if (joined) {
                ridges.remove(more.get());
                fundamental = new Ridge(Stream.concat(known.crests().stream(), more.get().crests().stream()).sorted(Comparator.comparingInt(Ridge.Crest::index)).toList());
            }
        }
        List<CurvePoint> points = new ArrayList<>(points(fundamental, 0));
        Ridge below = fundamental;
        for (int mode = 1; mode <= 2; mode++) {
            Ridge lower = below;
            Optional<Ridge> next = ridges.stream().filter(ridge -> ridge.span() >= 2 * SHORTEST_SPAN && !isEcho(ridge, lower, image) && ridge.over(lower) > 0.05).min(Comparator.comparingDouble(ridge -> ridge.over(lower)));
            if (next.isEmpty()) {
                break;
            }
            below = next.get();
            points.addAll(points(below, mode));
        }
        return points;
    }

    private static List<CurvePoint> points(Ridge ridge, int mode) {
        return ridge.crests().stream().map(crest -> new CurvePoint(mode, crest.frequency(), crest.velocity(), Double.NaN, crest.coherence(), false)).toList();
    }

    /** A side lobe runs beside its peak, and never is one. */
    private static boolean isPeakSomewhere(Ridge ridge) {
        return ridge.crests().stream().filter(crest -> crest.share() > 0.9).count() >= 3;
    }

    /** Whether it is slower than another: beside it or, since no mode speeds up much with frequency, at lower frequencies. */
    private static boolean liesBelow(Ridge ridge, Ridge other) {
        return ridge.over(other) < -0.05 || (ridge.last().index() < other.first().index() + 3 && ridge.last().velocity() < 0.87 * other.first().velocity() && ridge.first().velocity() >= 0.97 * ridge.last().velocity());
    }

    /** The same wave, reflected back along the array, shows at the alias less its wavenumber. */
    private static boolean isEcho(Ridge ridge, Ridge of, DispersionImage image) {
        return Stats.median(Vectors.of(ridge.crests(), crest -> Math.abs(crest.wavenumber() + 2 * Math.PI * crest.frequency() / of.velocityAt(crest.frequency()) - image.response().alias())))
                < image.response().halfWidth() && ridge.last().wavenumber() < ridge.first().wavenumber();
    }

    private static boolean isAirWave(Ridge ridge) {
        return Stats.quantile(Vectors.of(ridge.crests(), crest -> Math.abs(crest.velocity() / SOUND - 1)), 0.9) < 0.04;
    }

    /** Whether a ridge at higher frequencies takes up where another stops, with a group velocity across the gap that a mode could have. */
    private static boolean continues(Ridge lower, Ridge upper, DispersionImage image) {
        Ridge.Crest end = lower.last();
        Ridge.Crest start = upper.first();
        double excess = start.wavenumber() - 2 * Math.PI * start.frequency() / end.velocity();
        double slack = image.response().halfWidth() / 2;
        return start.index() > end.index() && start.frequency() < 1.6 * end.frequency() && excess > -slack - 0.02 * start.wavenumber()
                && excess < slack + 2 * Math.PI * (start.frequency() - end.frequency()) / end.velocity();
    }
}
