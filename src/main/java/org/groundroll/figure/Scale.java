package org.groundroll.figure;

import org.groundroll.survey.Axis;

/**
 * An axis of a figure. An end that is NaN follows the data.
 *
 * @param label the quantity with its unit in brackets
 * @param down whether values grow downward, as time and depth do
 */
public record Scale(String label, double min, double max, boolean down) {
    public static final Scale POSITION = of("Position (m)");
    public static final Scale FREQUENCY = of("Frequency (Hz)");
    public static final Scale DEPTH = of("Depth (m)").downward();

    public static Scale of(String label) {
        return new Scale(label, Double.NaN, Double.NaN, false);
    }

    public Scale between(double low, double high) {
        return new Scale(label, low, high, down);
    }

    /** From the outer edge of an axis's first cell to that of its last. */
    public Scale over(Axis cells) {
        return between(cells.at(-0.5), cells.at(cells.count() - 0.5));
    }

    public Scale downward() {
        return new Scale(label, min, max, true);
    }
}
