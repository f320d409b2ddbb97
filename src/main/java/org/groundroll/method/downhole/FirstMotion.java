package org.groundroll.method.downhole;

import java.util.List;
import java.util.stream.IntStream;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Point;

/**
 * The sense of each station's first motion. Near the well it must be downward everywhere, so a level that disagrees has a
 * reversed sensor. From a source further out, an upward first motion is a wave that came from below.
 *
 * @param reversed whether a station's vertical sensor is wired against the others
 * @param upright the factor that makes a downward first motion positive on the others
 */
public record FirstMotion(boolean[] reversed, boolean[] upgoing, int upright) {
    private static final double FAINTEST_LOBE = 0.15;

    public static FirstMotion of(Well well) {
        List<PulseWindow> windows = PulseWindow.of(well, PulseWindow.USUAL_LENGTH);
        int[] reference = well.reference();
        // The phase at the envelope's peak changes slowly down the well, but for a reversal.
        Complex[] phases = IntStream.range(0, well.size())
                .mapToObj(i -> windows.get(i)
                        .spectrum(
                                Vectors.doubles(well.vertical()[i]),
                                well.time(),
                                1 / windows.get(i).period()))
                .map(value -> value.times(1 / value.abs()))
                .toArray(Complex[]::new);
        double[] signs = new double[reference.length];
        Complex running = phases[reference[0]];
        for (int n = 0; n < reference.length; n++) {
            signs[n] = agreement(phases[reference[n]], running) < 0 ? -1 : 1;
            running = running.times(0.5).plus(phases[reference[n]].times(signs[n]));
        }
        double majority = Vectors.sum(signs) < 0 ? -1 : 1;
        boolean[] reversed = new boolean[well.size()];
        boolean[] upgoing = new boolean[well.size()];
        for (int i = 0; i < well.size(); i++) {
            Point receiver = well.stations().get(i).receiver();
            int n = Stats.largest(Vectors.of(
                    reference.length,
                    m -> -well.stations().get(reference[m]).receiver().rangeTo(receiver)));
            boolean sameSensor = well.stations().get(reference[n]).receiver().equals(receiver);
            reversed[i] = sameSensor && signs[n] != majority;
            // A head wave is weak, and the window may have moved on to the direct wave behind it.
            boolean aside =
                    well.stations().get(i).offset() > well.stations().get(i).depth() / 2;
            upgoing[i] = agreement(phases[i], phases[reference[n]]) * (sameSensor ? 1 : signs[n] * majority) < 0
                    || (aside && sameSensor && firstSwing(well, i) * firstSwing(well, reference[n]) < 0);
        }
        double firstLobes = Vectors.sum(Vectors.of(reference.length, n -> {
            double[] pulse = windows.get(reference[n]).cut(Vectors.doubles(well.vertical()[reference[n]]), well.time());
            return signs[n] * majority * Math.signum(pulse[PulseWindow.firstLobe(pulse, FAINTEST_LOBE)]);
        }));
        return new FirstMotion(reversed, upgoing, firstLobes < 0 ? -1 : 1);
    }

    private static double firstSwing(Well well, int station) {
        return well.vertical()[station][
                PulseWindow.firstCrest(
                        Vectors.doubles(well.vertical()[station]),
                        well.time(),
                        well.stations().get(station).firstBreak())];
    }

    private static double agreement(Complex a, Complex b) {
        return a.re() * b.re() + a.im() * b.im();
    }

    /** The down-going stations, with a downward first motion positive. */
    public Well applied(Well well) {
        return new Well(
                        well.time(),
                        well.stations(),
                        IntStream.range(0, well.size())
                                .mapToObj(i -> Vectors.floats(Vectors.map(
                                        Vectors.doubles(well.vertical()[i]),
                                        value -> value * (reversed[i] ? -upright : upright))))
                                .toArray(float[][]::new),
                        well.first(),
                        well.second())
                .only(i -> !upgoing[i]);
    }
}
