package org.groundroll.format;

import org.groundroll.input.YamlNode;

/** Positions along a line as users write them in YAML: a list, or a first one and a spacing. */
public final class Positions {
    private static final int MOST = 1_000_000;

    private final double[] listed;
    private final double first;
    private final double spacing;
    private final int count;

    public Positions(YamlNode node) {
        if (node.mapping() == null) {
            listed = node.items().stream().mapToDouble(YamlNode::number).toArray();
            first = 0;
            spacing = 0;
            count = listed.length;
        } else {
            node.allow("first", "spacing", "count");
            listed = new double[0];
            first = node.get("first").number();
            spacing = node.get("spacing").number();
            count = node.find("count").map(value -> value.whole(1, MOST)).orElse(Integer.MAX_VALUE);
        }
    }

    /** Whether the user said how many there are. */
    public boolean isCounted() {
        return count != Integer.MAX_VALUE;
    }

    public int count() {
        return count;
    }

    public double at(int index) {
        return listed.length > 0 ? listed[index] : Math.rint((first + index * spacing) * 1e9) / 1e9;
    }
}
