package org.groundroll.method.picking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundroll.numerics.LineFit;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * Finds the two errors of timing that records have.
 *
 * @param delaySign seconds to add to each shot because its recording delay has the wrong sign
 * @param trigger seconds to add to each shot because it was triggered early or late
 */
public record Timing(double[] delaySign, double[] trigger) {
    /** m/s. Nothing that starts a record is slower, in peat or loose fill either. */
    private static final double SLOWEST = 50;

    private static final int PEERS_EACH_WAY = 20;

    /** @param shots in order along the line */
    public static Timing of(List<NearOnsets> shots) {
        // One instrument wrote all the shots of one delay, so they are judged together.
        Map<Double, Boolean> wrong = shots.stream()
                .filter(shot -> !shot.isEmpty())
                .collect(Collectors.groupingBy(
                        NearOnsets::start,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                same -> 2
                                                * same.stream()
                                                        .filter(Timing::hasWrongSign)
                                                        .count()
                                        > same.size())));
        double[] sign = Vectors.of(shots, shot -> wrong.getOrDefault(shot.start(), false) ? -2 * shot.start() : 0);
        List<NearOnsets> signed = IntStream.range(0, shots.size())
                .mapToObj(i -> shots.get(i).shifted(sign[i]))
                .toList();
        // Mistriggered peers pull the first verdicts a little, so the sizes are measured again without them.
        double[] first = Vectors.of(shots.size(), i -> triggerError(signed, i, peer -> true));
        return new Timing(
                sign,
                Vectors.of(shots.size(), i -> first[i] == 0 ? 0 : -triggerError(signed, i, peer -> first[peer] == 0)));
    }

    /** Whether the shot could not have reached its nearest receiver when the delay says, and could have with the other sign. */
    private static boolean hasWrongSign(NearOnsets shot) {
        DoublePredicate possible =
                time -> time > -shot.period() / 2 && time < shot.offsets()[0] / SLOWEST + shot.period();
        return !possible.test(shot.onsets()[0]) && possible.test(shot.onsets()[0] - 2 * shot.start());
    }

    /** How late a shot is beside its peers, or 0 where something other than its trigger could explain that. */
    private static double triggerError(List<NearOnsets> shots, int index, IntPredicate trusted) {
        NearOnsets shot = shots.get(index);
        if (shot.isEmpty()) {
            return 0;
        }
        List<NearOnsets> near = IntStream.range(
                        Math.max(0, index - PEERS_EACH_WAY), Math.min(shots.size(), index + PEERS_EACH_WAY + 1))
                .filter(i -> i != index && trusted.test(i))
                .mapToObj(shots::get)
                .toList();
        List<NearOnsets> repeats = near.stream()
                .filter(peer -> peer.source().equals(shot.source()) && peer.covers(shot.offsets()[0]))
                .toList();
        boolean repeated = repeats.size() >= 2;
        double[] byEnergy = lateness(shot, repeated ? repeats : near, NearOnsets::energies);
        double late = Stats.median(byEnergy);
        // Ground much slower under this shot than under its peers makes it late by a share of its travel time.
        double travel = repeated
                ? 0
                : Math.abs(LineFit.robust(shot.offsets(), shot.energies()).slope()) * Stats.median(shot.offsets());
        boolean alike = Math.abs(Stats.median(Arrays.copyOf(byEnergy, 3)) - late) < Math.abs(late) / 3
                && Stats.robustDeviation(byEnergy) < Math.abs(late) / 3;
        if (!(Math.abs(late) > Math.max(shot.period() / 2, 0.6 * travel)) || !alike) {
            return 0;
        }
        double byOnset = Stats.median(Arrays.copyOf(lateness(shot, repeated ? repeats : near, NearOnsets::onsets), 3));
        return Math.abs(byOnset - late) < shot.period() / 2 ? byOnset : late;
    }

    /** At each of the shot's offsets, how much later it is than the median of the peers that have that offset. */
    private static double[] lateness(NearOnsets shot, List<NearOnsets> peers, Function<NearOnsets, double[]> times) {
        return Vectors.of(shot.offsets().length, k -> {
            double offset = shot.offsets()[k];
            double[] others = peers.stream()
                    .filter(peer -> peer.covers(offset))
                    .mapToDouble(peer -> Vectors.interpolate(peer.offsets(), times.apply(peer), offset))
                    .toArray();
            return others.length < 2 ? Double.NaN : times.apply(shot)[k] - Stats.median(others);
        });
    }
}
