package org.groundroll.method.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundroll.method.pairs.Midpoints;
import org.groundroll.method.pairs.Pairing;
import org.groundroll.method.spectra.ShotSpectra;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Taper;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Direction;

/**
 * The four attributes of Colombero, Comina and Socco (2019), Geophysics 84, EN93-EN111, on a line's bins.
 *
 * @param sources each shot's position
 * @param shotEnergy equation 1, over its shot's largest: {@code [shot][bin]}
 * @param energy their stack, in which each shot fades in with offset, over its largest
 * @param decay γ of equation 3, averaged over shots: {@code [one-way direction][bin]}
 * @param alpha equation 5, averaged over shots: {@code [one-way direction][bin][frequency]}
 * @param autospectrum equation 8, stacked and over its largest: {@code [bin][frequency]}
 * @param shotAutospectrum the same for one shot alone
 */
public record PublishedAttributes(
        Axis positions,
        Axis frequencies,
        double[] sources,
        double[][] shotEnergy,
        double[] energy,
        double[][] decay,
        double[][] decayDeviation,
        double[][][] alpha,
        double[][] autospectrum,
        double shotShown,
        double[][] shotAutospectrum) {
    /** In receiver spacings. */
    private static final int FADE = 16;

    /**
     * Computes them all. The moving window is the pairing's longest pair.
     *
     * @param shown the shot, counted from 0 along the line, whose own autospectrum is kept
     */
    public static PublishedAttributes of(Pairing pairing, Axis frequencies, Iterable<ShotSpectra> shots, int shown) {
        Midpoints bins = pairing.bins();
        int count = frequencies.count();
        List<double[]> shotEnergy = new ArrayList<>();
        DoubleStream.Builder sources = DoubleStream.builder();
        Means stack = new Means(bins, 1);
        Means autospectrum = new Means(bins, count);
        Means single = new Means(bins, count);
        List<Means> decay = List.of(new Means(bins, 2), new Means(bins, 2));
        List<Means> alpha = List.of(new Means(bins, count), new Means(bins, count));
        for (ShotSpectra shot : shots) {
            double source = bins.line().position(shot.source());
            double[] along = Vectors.of(shot.receivers(), bins.line()::position);
            double[][] power = Vectors.of(
                    shot.size(),
                    count,
                    (i, f) -> pairing.rule().admits(shot.offset(i))
                            ? Math.exp(2.0 * shot.logAmplitude()[i][f])
                            : Double.NaN);
            double[] energy = Vectors.of(shot.size(), i -> Stats.mean(power[i]));
            // A shot fades in with offset. Cut off sharply, it would leave steps in the stack that are steeper than any
            // edge's.
            double[] fade = Vectors.of(
                    shot.size(),
                    i -> Taper.ramp((shot.offset(i) - pairing.rule().minOffset()) / (FADE * bins.receiverSpacing())));
            double[][] faded = Vectors.of(shot.size(), count, (i, f) -> fade[i] == 0 ? 0 : fade[i] * power[i][f]);
            double largestEnergy = Vectors.max(Vectors.of(shot.size(), i -> Stats.mean(faded[i])));
            double largestPower = Vectors.max(Vectors.of(shot.size(), i -> Vectors.max(faded[i])));
            double ownEnergy = Vectors.max(energy);
            double ownPower = Vectors.max(Vectors.of(shot.size(), i -> Vectors.max(power[i])));
            Means own = new Means(bins, 1);
            for (int i = 0; i < shot.size(); i++) {
                own.add(along[i], energy[i] / ownEnergy);
                stack.add(along[i], Stats.mean(faded[i]) / largestEnergy);
                autospectrum.add(along[i], Vectors.map(faded[i], value -> value / largestPower));
                if (shotEnergy.size() == shown) {
                    single.add(along[i], Vectors.map(power[i], value -> value / ownPower));
                }
                double centre = along[i];
                int[] window = IntStream.range(0, shot.size())
                        .filter(j ->
                                Math.abs(along[j] - centre) <= pairing.rule().maxSpacing() / 2)
                        .toArray();
                if (window.length >= 3
                        && Arrays.stream(window)
                                .allMatch(j -> pairing.rule().admits(shot.offset(j))
                                        && (along[j] - source) * (centre - source) > 0)) {
                    int way = (centre > source ? Direction.POSITIVE : Direction.NEGATIVE).slot();
                    double[] offsets =
                            Arrays.stream(window).mapToDouble(shot::offset).toArray();
                    double gamma = -LineFit.of(
                                    Vectors.map(offsets, Math::log),
                                    Vectors.of(window.length, j -> Math.log(energy[window[j]])))
                            .slope();
                    decay.get(way).add(centre, gamma, gamma * gamma);
                    alpha.get(way)
                            .add(
                                    centre,
                                    Vectors.of(
                                            count,
                                            f -> -LineFit.of(
                                                            offsets,
                                                            Vectors.of(
                                                                    window.length,
                                                                    j -> shot.logAmplitude()[window[j]][f]))
                                                    .slope()));
                }
            }
            sources.add(source);
            shotEnergy.add(Vectors.column(own.values(), 0));
        }
        double[] positions = sources.build().toArray();
        double[][] energies = shotEnergy.toArray(double[][]::new);
        List<double[][]> moments = decay.stream().map(Means::values).toList();
        return new PublishedAttributes(
                bins.positions(),
                frequencies,
                positions,
                energies,
                overLargest(new double[][] {Vectors.column(stack.values(), 0)})[0],
                Vectors.of(2, bins.count(), (d, m) -> moments.get(d)[m][0]),
                Vectors.of(
                        2,
                        bins.count(),
                        (d, m) -> Math.sqrt(Math.max(0, moments.get(d)[m][1] - Math.pow(moments.get(d)[m][0], 2)))),
                alpha.stream().map(Means::values).toArray(double[][][]::new),
                overLargest(autospectrum.values()),
                positions[shown],
                single.values());
    }

    static double[][] overLargest(double[][] values) {
        double largest = Vectors.max(Vectors.of(values.length, row -> Vectors.max(values[row])));
        return Vectors.of(values.length, values[0].length, (row, column) -> values[row][column] / largest);
    }

    /** Running means in each bin. */
    private static final class Means {
        private final Midpoints bins;
        private final double[][] sums;
        private final double[][] counts;

        Means(Midpoints bins, int width) {
            this.bins = bins;
            sums = new double[bins.count()][width];
            counts = new double[bins.count()][width];
        }

        void add(double position, double... values) {
            for (int m = bins.firstBin(position); m <= bins.lastBin(position); m++) {
                for (int i = 0; i < values.length; i++) {
                    sums[m][i] += Double.isFinite(values[i]) ? values[i] : 0;
                    counts[m][i] += Double.isFinite(values[i]) ? 1 : 0;
                }
            }
        }

        double[][] values() {
            return Vectors.of(sums.length, sums[0].length, (m, i) -> sums[m][i] / counts[m][i]);
        }
    }
}
