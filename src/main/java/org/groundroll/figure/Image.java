package org.groundroll.figure;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.groundroll.survey.Axis;

/**
 * Values on a grid, drawn as colours. What is not measurable stays blank.
 *
 * @param min the value at one end of the palette; what lies beyond takes that end's colour
 * @param cells two bytes a cell, big-endian, y fastest: 0 for blank, else 1 to 65535 from {@code least} to {@code most}
 */
public record Image(
        String label,
        Axis x,
        Axis y,
        Palette palette,
        double min,
        double max,
        double least,
        double most,
        byte[] cells) {
    /** Both rise evenly in lightness: the second from each end to its middle. */
    public enum Palette {
        SEQUENTIAL,
        DIVERGING
    }

    /** An image of {@code values[x][y]} whose colours span the central 96 % of them, about zero if it diverges. */
    public static Image of(String label, Axis x, Axis y, double[][] values, Palette palette) {
        double[] sorted = Stream.of(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double least = sorted.length == 0 ? 0 : sorted[0];
        double most = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
        ByteBuffer cells = ByteBuffer.allocate(2 * x.count() * y.count());
        for (double[] column : values) {
            for (double value : column) {
                cells.putShort((short)
                        (Double.isFinite(value)
                                ? 1 + Math.round(most > least ? (value - least) / (most - least) * 65534 : 0)
                                : 0));
            }
        }
        double low = sorted.length == 0 ? 0 : sorted[sorted.length / 50];
        double high = sorted.length == 0 ? 1 : sorted[sorted.length - 1 - sorted.length / 50];
        double reach = Math.max(-low, high);
        boolean diverges = palette == Palette.DIVERGING;
        return new Image(
                label, x, y, palette, diverges ? -reach : low, diverges ? reach : high, least, most, cells.array());
    }

    public Image between(double low, double high) {
        return new Image(label, x, y, palette, low, high, least, most, cells);
    }
}
