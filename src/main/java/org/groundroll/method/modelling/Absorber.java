package org.groundroll.method.modelling;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groundroll.numerics.Vectors;

/**
 * The absorbing edges: convolutional perfectly matched layers (Komatitsch and Martin, 2007). Those at the sides also damp
 * a little across their own direction (Meza-Fajardo and Papageorgiou, 2008), since waves guided by a soft layer can
 * otherwise grow in them.
 */
final class Absorber {
    private static final double REFLECTION = 1e-4;

    /** The recursion's coefficients on one level, for runs of 16 cells that start at some indices. */
    record Profile(int[] runs, float[] decay, float[] gain) {}

    private record Key(int axis, int mask, double inZ) {}

    private final GridPlan plan;
    private final double damping;
    private final double crossDamping;
    private final double shift;
    private final Map<Key, Profile> profiles = new HashMap<>();

    Absorber(GridPlan plan, Earth earth, double frequency) {
        crossDamping = 0.002 + 0.018 * guiding(earth);
        this.plan = plan;
        damping = -2
                * earth.range(Material::vp).getMax()
                * Math.log(REFLECTION)
                / (GridPlan.EDGE * plan.x().step());
        shift = Math.PI * frequency;
    }

    /** From 0 to 1. Only a contrast of more than two in Vs guides waves that grow, and damping across an edge makes it reflect. */
    static double guiding(Earth earth) {
        DoubleSummaryStatistics vs = earth.range(Material::vs);
        return Vectors.clamp(vs.getMax() / vs.getMin() - 2, 0, 1);
    }

    /** How far into an edge a node lies, from 0 to 1. */
    private static double into(double index, int count, boolean bothEnds) {
        return count == 1
                ? 0
                : Math.max(
                                0,
                                Math.max(
                                        bothEnds ? GridPlan.EDGE - 0.5 - index : 0,
                                        index - (count - GridPlan.EDGE - 0.5)))
                        / GridPlan.EDGE;
    }

    /** For the derivative along an axis, at one level of a field's nodes. */
    Profile profile(int axis, GridField nodes, int k) {
        return profiles.computeIfAbsent(
                new Key(
                        axis,
                        nodes.mask & 3,
                        axis == GridField.Z
                                ? into(
                                        k + (nodes.isHalf(GridField.Z) ? 0.5 : 0),
                                        plan.depth().count(),
                                        false)
                                : 0),
                this::make);
    }

    private Profile make(Key key) {
        int count = plan.x().count();
        IntFunction<double[]> depths = cell -> new double[] {
            into(cell % count + (key.mask() & 1) / 2.0, count, true),
            into(Math.floorDiv(cell, count) + (key.mask() >> 1) / 2.0, plan.y().count(), true),
            key.inZ()
        };
        int[] runs = IntStream.iterate(0, cell -> cell < count * plan.y().count(), cell -> cell + GridPlan.EDGE)
                .filter(cell -> Vectors.max(depths.apply(cell + GridPlan.EDGE / 2)) > 0)
                .toArray();
        float[] decay = new float[runs.length * GridPlan.EDGE];
        float[] gain = new float[decay.length];
        for (int n = 0; n < decay.length; n++) {
            double[] into = depths.apply(runs[n / GridPlan.EDGE] + n % GridPlan.EDGE);
            double own = 0;
            for (int axis = 0; axis < 3; axis++) {
                own += (axis == key.axis() ? 1 : crossDamping) * damping * into[axis] * into[axis] * into[axis];
            }
            double rate = own + shift * (1 - 0.9 * Vectors.max(into));
            decay[n] = (float) StrictMath.exp(-rate * plan.timeStep());
            gain[n] = (float) (own / rate * (decay[n] - 1));
        }
        return new Profile(IntStream.of(runs).map(cell -> cell + plan.pad()).toArray(), decay, gain);
    }
}
