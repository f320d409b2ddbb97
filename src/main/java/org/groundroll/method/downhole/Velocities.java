package org.groundroll.method.downhole;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundroll.input.BadInputException;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Material;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * The P velocities down a well. First breaks run at the speed of the highest frequencies, and ahead of the pulse by more
 * the more it has broadened. So times are taken from the pulses' phase at one frequency.
 *
 * @param arrivals each station's time, less some delay of the source's own that all share
 * @param frequency at which they hold
 * @param smooth a layer around each level, averaged over about a wavelength; the top one reaches the surface
 * @param overburden the velocity above the top level, if the source starts exactly at time zero
 */
public record Velocities(double[] arrivals, double frequency, Column smooth, double overburden) {
    private static final double DENSITY = 1900;

    public static Velocities of(Well well, double vpOverVs) {
        List<PulseWindow> windows = PulseWindow.of(well, PulseWindow.USUAL_LENGTH);
        int[] reference = well.reference();
        double frequency = Stats.mean(
                Vectors.of(reference.length, n -> 1 / windows.get(reference[n]).period()));
        double[] arrivals = new double[well.size()];
        for (int[] source : well.bySource()) {
            double phase = 0;
            for (int i : source) {
                double own = windows.get(i)
                        .spectrum(Vectors.doubles(well.vertical()[i]), well.time(), frequency)
                        .log()
                        .im();
                phase += Math.IEEEremainder(own - phase, 2 * Math.PI);
                arrivals[i] = windows.get(i).centre() - phase / (2 * Math.PI * frequency);
            }
        }
        List<Station> levels =
                IntStream.of(reference).mapToObj(well.stations()::get).toList();
        double[] times = Vectors.of(reference.length, n -> arrivals[reference[n]]);
        double[] ranges = Vectors.of(levels, station -> station.source().rangeTo(station.receiver()));
        double mean = 1 / LineFit.of(ranges, times).slope();
        if (!(mean > 0) || Stats.correlation(ranges, times) < 0.9) {
            throw new BadInputException(
                    "the first arrivals",
                    "they do not come later with depth",
                    "Check the depths, which are negative receiver_z, or set pick.map=true to hand them out by arrival time");
        }
        Column smooth = smooth(levels, times, mean, mean / frequency / 2, vpOverVs);
        return new Velocities(
                arrivals, frequency, smooth, ranges[0] / levels.get(0).firstBreak());
    }

    /** Each layer's velocity is changed until rays through the model have the slope, around it, that the times have. */
    private static Column smooth(List<Station> levels, double[] times, double mean, double reach, double vpOverVs) {
        double[] depths = Vectors.of(levels, Station::depth);
        double[] tops = Vectors.of(depths.length, n -> n == 0 ? 0 : (depths[n - 1] + depths[n]) / 2);
        Function<double[], Column> model = vp -> new Column(
                0,
                tops,
                Arrays.stream(vp)
                        .mapToObj(v -> new Material(v, v / vpOverVs, DENSITY * Math.pow(v / mean, 0.25), 0))
                        .toList());
        double[][] near = Vectors.of(
                depths.length,
                depths.length,
                (n, m) -> Math.abs(m - Vectors.clamp(n, 1, depths.length - 2)) <= 1
                                || Math.abs(depths[m] - depths[n]) <= reach
                        ? 1
                        : 0);
        double[] vp = Vectors.of(depths.length, n -> mean);
        for (int pass = 0; pass < 3; pass++) {
            Column layers = model.apply(vp);
            // Times as a vertical ray would have them. Only their slope is used, so the source's delay drops out.
            double[] vertical = Vectors.of(depths.length, n -> {
                Ray ray = Ray.to(layers, levels.get(n).offset(), depths[n]);
                return times[n] - ray.time() + ray.verticalTime();
            });
            vp = Vectors.of(
                    depths.length,
                    n -> 1
                            / Vectors.clamp(
                                    LineFit.weighted(depths, vertical, near[n]).slope(), 0.2 / mean, 8 / mean));
        }
        return model.apply(vp);
    }

    /** The smooth model with another velocity above the top level. */
    public Column under(double velocity, double depth) {
        Column cut = smooth.cutAt(depth);
        return new Column(
                0,
                cut.tops(),
                IntStream.range(0, cut.count())
                        .mapToObj(n -> cut.tops()[n] < depth
                                ? cut.materials()
                                        .get(n)
                                        .faster(velocity
                                                / cut.materials().get(n).vp())
                                : cut.materials().get(n))
                        .toList());
    }
}
