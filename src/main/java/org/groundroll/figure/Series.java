package org.groundroll.figure;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundroll.survey.Direction;

/**
 * Points of a figure. NaN breaks a line. Series of one name share an entry in the legend, and an empty name has none.
 *
 * @param low the lower ends of error bars or of a band, or empty
 * @param acrossX whether low and high are values of x
 */
public record Series(
        String name, Style style, Colour colour, float[] x, float[] y, float[] low, float[] high, boolean acrossX) {
    /** How the points are drawn. A line's range is a band, and a dot's is a bar. */
    public enum Style {
        LINE,
        DASHES,
        DOTS,
        SPECKS
    }

    /** Okabe and Ito's colours, which people with any colour vision tell apart. */
    public enum Colour {
        BLUE,
        ORANGE,
        BLACK,
        GREEN,
        PINK,
        SKY,
        RED,
        GREY,
        WHITE;

        private static final List<Colour> CYCLE = List.of(BLUE, ORANGE, GREEN, PINK, SKY, RED, BLACK);

        public static Colour number(int index) {
            return CYCLE.get(index % CYCLE.size());
        }

        public static Colour of(Direction direction) {
            return direction == Direction.POSITIVE ? BLUE : direction == Direction.NEGATIVE ? ORANGE : BLACK;
        }
    }

    public static Series of(String name, Style style, Colour colour, double[] x, double[] y) {
        return new Series(name, style, colour, floats(x), floats(y), new float[0], new float[0], false);
    }

    public static Series line(String name, Colour colour, double[] x, double[] y) {
        return of(name, Style.LINE, colour, x, y);
    }

    public static Series dots(String name, Colour colour, double[] x, double[] y) {
        return of(name, Style.DOTS, colour, x, y);
    }

    public static <T> Series of(
            String name,
            Style style,
            Colour colour,
            Collection<T> items,
            ToDoubleFunction<T> x,
            ToDoubleFunction<T> y) {
        return of(
                name,
                style,
                colour,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    public Series plusMinus(double[] errors) {
        return between(
                IntStream.range(0, y.length).mapToDouble(i -> y[i] - errors[i]).toArray(),
                IntStream.range(0, y.length).mapToDouble(i -> y[i] + errors[i]).toArray());
    }

    public Series between(double[] lowY, double[] highY) {
        return new Series(name, style, colour, x, y, floats(lowY), floats(highY), false);
    }

    public Series betweenX(double[] lowX, double[] highX) {
        return new Series(name, style, colour, x, y, floats(lowX), floats(highX), true);
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
