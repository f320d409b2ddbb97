package org.groundroll.numerics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Small operations on arrays that the JDK lacks. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    public static <T> double[] of(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    public static double[][] of(int rows, int columns, Cell value) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, row -> of(columns, column -> value.at(row, column)));
        return values;
    }

    /** A function of a row and a column. */
    public interface Cell {
        double at(int row, int column);
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return of(values.length, i -> function.applyAsDouble(values[i]));
    }

    public static double[] blank(int length) {
        return of(length, i -> Double.NaN);
    }

    public static double[] column(double[][] rows, int column) {
        double[] values = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            values[row] = rows[row][column];
        }
        return values;
    }

    public static double[] doubles(float[] values) {
        double[] doubles = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            doubles[i] = values[i];
        }
        return doubles;
    }

    public static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest finite value, or NaN. */
    public static double max(double[] values) {
        int index = Stats.largest(values);
        return index < 0 ? Double.NaN : values[index];
    }

    public static double min(double[] values) {
        return -max(map(values, value -> -value));
    }

    /** The indices that put the values in rising order. */
    public static int[] order(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** Straight lines between points of rising x, level beyond the ends. */
    public static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == x.length) {
            return y[found >= 0 ? found : Math.min(above, x.length - 1)];
        }
        return y[above - 1] + (at - x[above - 1]) / (x[above] - x[above - 1]) * (y[above] - y[above - 1]);
    }

    /** The slope of evenly spaced values, from both neighbours where both are finite and otherwise from one. */
    public static double[] gradient(double[] values, double step) {
        return of(
                values.length,
                i -> Stats.mean(
                                i > 0 ? values[i] - values[i - 1] : Double.NaN,
                                i + 1 < values.length ? values[i + 1] - values[i] : Double.NaN)
                        / step);
    }

    /** A statistic of each value and its neighbours within a reach. */
    public static double[] moving(double[] values, int reach, ToDoubleFunction<double[]> statistic) {
        return of(
                values.length,
                i -> statistic.applyAsDouble(
                        Arrays.copyOfRange(values, Math.max(0, i - reach), Math.min(values.length, i + reach + 1))));
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
