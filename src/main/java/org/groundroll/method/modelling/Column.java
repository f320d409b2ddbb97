package org.groundroll.method.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Flat layers under one position. Each reaches from its top to the next one's, and the last has no bottom. */
public record Column(double position, double[] tops, List<Material> materials) {
    public static Column of(Material halfSpace) {
        return new Column(0, new double[] {0}, List.of(halfSpace));
    }

    public int count() {
        return tops.length;
    }

    public int layerAt(double depth) {
        int found = Arrays.binarySearch(tops, depth);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    public Material at(double depth) {
        return materials.get(layerAt(depth));
    }

    public double thickness(int layer) {
        return layer + 1 < tops.length ? tops[layer + 1] - tops[layer] : Double.POSITIVE_INFINITY;
    }

    /** The same ground with a boundary at each of some more depths. */
    public Column cutAt(double... depths) {
        double[] all = DoubleStream.concat(Arrays.stream(tops), Arrays.stream(depths))
                .map(depth -> depth + 0.0)
                .distinct()
                .sorted()
                .toArray();
        return new Column(position, all, Arrays.stream(all).mapToObj(this::at).toList());
    }

    /** The ground down to a depth, whose material there goes on for ever. */
    public Column above(double depth) {
        int count = layerAt(depth) + 1;
        return new Column(position, Arrays.copyOf(tops, count), materials.subList(0, count));
    }

    public Column withLoss(double loss) {
        return new Column(
                position,
                tops,
                materials.stream()
                        .map(m -> new Material(m.vp(), m.vs(), m.density(), loss))
                        .toList());
    }
}
