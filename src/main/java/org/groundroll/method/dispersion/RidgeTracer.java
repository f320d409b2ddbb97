package org.groundroll.method.dispersion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/** Follows an image's peaks from frequency to frequency, outward from the clearest, for as long as they behave as one mode does. */
final class RidgeTracer {
    /** An even array's first side lobe is 0.22 of its peak, and a mode must stand clear of that. */
    private static final double LEAST_SHARE = 0.4;
    /** A mode's velocity falls with frequency, or rises a little under a stiff crust. A ridge that climbs more is passing to a higher mode. */
    private static final double MOST_RISE = 0.07;
    /** A ridge may be lost for this share of its frequency, or for two steps. */
    private static final double LONGEST_GAP = 0.08;

    private final DispersionImage image;
    private final List<List<Ridge.Crest>> free = new ArrayList<>();

    private RidgeTracer(DispersionImage image) {
        this.image = image;
        for (int f = 0; f < image.frequencies().count(); f++) {
            free.add(crests(f));
        }
    }

    static List<Ridge> of(DispersionImage image) {
        RidgeTracer tracer = new RidgeTracer(image);
        List<Ridge> ridges = new ArrayList<>();
        List<Ridge.Crest> seeds = tracer.free.stream()
                .flatMap(List::stream)
                .filter(crest -> crest.share() > 0.6)
                .sorted(Comparator.comparingDouble(crest -> -crest.coherence()))
                .toList();
        for (Ridge.Crest seed : seeds) {
            if (tracer.free.get(seed.index()).remove(seed)) {
                List<Ridge.Crest> crests = new ArrayList<>(List.of(seed));
                tracer.extend(crests, 1);
                Collections.reverse(crests);
                tracer.extend(crests, -1);
                Collections.reverse(crests);
                ridges.add(new Ridge(crests));
            }
        }
        return ridges;
    }

    private List<Ridge.Crest> crests(int f) {
        double[] row = Vectors.doubles(image.coherence()[f]);
        double frequency = image.frequencies().at(f);
        // A stronger wave beyond the longest wavelength still throws its side lobes inside.
        double highest = Vectors.max(Vectors.of(
                row.length,
                v -> image.velocities()[v] / frequency >= image.response().shortestWavelength() ? row[v] : 0));
        List<Ridge.Crest> crests = new ArrayList<>();
        for (int v = 1; v + 1 < row.length; v++) {
            if (row[v] > row[v - 1]
                    && row[v] >= row[v + 1]
                    && row[v] >= Math.max(image.chance(), LEAST_SHARE * highest)
                    && image.resolves(f, image.velocities()[v])) {
                crests.add(new Ridge.Crest(f, frequency, image.velocity(Stats.peak(row, v)), row[v], row[v] / highest));
            }
        }
        return crests;
    }

    /** Adds crests after the last, going up or down in frequency. */
    private void extend(List<Ridge.Crest> crests, int way) {
        Ridge.Crest last = crests.get(crests.size() - 1);
        double extreme = last.velocity();
        for (int f = last.index() + way;
                f >= 0
                        && f < free.size()
                        && Math.abs(f - last.index())
                                <= Math.max(
                                        3,
                                        LONGEST_GAP
                                                * last.frequency()
                                                / image.frequencies().step());
                f += way) {
            List<Ridge.Crest> recent = crests.subList(Math.max(0, crests.size() - 6), crests.size());
            // The group slowness lies between that of the phase and about three times it.
            double phaseSlope = last.wavenumber() / last.frequency();
            LineFit trend =
                    LineFit.of(Vectors.of(recent, Ridge.Crest::frequency), Vectors.of(recent, Ridge.Crest::wavenumber));
            double slope = recent.size() < 4
                    ? 1.2 * phaseSlope
                    : Vectors.clamp(trend.slope(), 0.9 * phaseSlope, 3 * phaseSlope);
            double run = image.frequencies().at(f) - last.frequency();
            double expected = last.wavenumber() + slope * run;
            double tolerance = 0.5 * image.response().halfWidth() + 0.3 * phaseSlope * Math.abs(run);
            Optional<Ridge.Crest> next = free.get(f).stream()
                    .filter(crest -> Math.abs(crest.wavenumber() - expected) < tolerance)
                    .min(Comparator.comparingDouble(crest -> Math.abs(crest.wavenumber() - expected)));
            if (next.isPresent() && way * Math.log(next.get().velocity() / extreme) < MOST_RISE) {
                last = next.get();
                free.get(f).remove(last);
                crests.add(last);
                double steady = Stats.median(Vectors.of(
                        crests.subList(Math.max(0, crests.size() - 3), crests.size()), Ridge.Crest::velocity));
                extreme = way > 0 ? Math.min(extreme, steady) : Math.max(extreme, steady);
            }
        }
    }
}
