package org.groundroll.survey;

import java.util.stream.IntStream;

/** Evenly spaced values: times, frequencies, positions or velocities. */
public record Axis(double first, double step, int count) {
    /** The multiples of the step from {@code low} to {@code high}, either end included. */
    public static Axis multiples(double step, double low, double high) {
        double first = Math.ceil(low / step - 1e-9);
        return new Axis(first * step + 0.0, step, (int) Math.max(0, Math.floor(high / step + 1e-9) - first + 1));
    }

    public static Axis spanning(double first, double last, int count) {
        return new Axis(first, (last - first) / Math.max(1, count - 1), count);
    }

    public double at(double index) {
        return first + index * step;
    }

    public double last() {
        return at(count - 1);
    }

    /** The fractional index of a value, which may lie off either end. */
    public double indexOf(double value) {
        return (value - first) / step;
    }

    public int nearest(double value) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(indexOf(value))));
    }

    public Axis shifted(double by) {
        return new Axis(first + by, step, count);
    }

    public double[] values() {
        return IntStream.range(0, count).mapToDouble(this::at).toArray();
    }
}
