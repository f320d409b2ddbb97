package org.groundroll.method.downhole;

import java.util.stream.IntStream;
import org.groundroll.numerics.Vectors;

/** A range of depth, with the levels at both its ends. */
public record Interval(double top, double bottom) {
    private static final double SLACK = 1e-6;

    /** A slope and its standard error, which is NaN where the fit has no freedom left. */
    public record Slope(double value, double error, int freedom) {}

    public boolean holds(Station station) {
        return station.depth() >= top - SLACK && station.depth() <= bottom + SLACK;
    }

    /** One slope for all sources, each with an intercept of its own. */
    public Slope fit(Well well, double[] x, double[] y, double[] weights) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        int freedom = -1;
        for (int[] source : well.bySource()) {
            int[] inside = IntStream.of(source)
                    .filter(i -> holds(well.stations().get(i)) && Double.isFinite(x[i] + y[i]))
                    .toArray();
            double total = IntStream.of(inside).mapToDouble(i -> weights[i]).sum();
            double meanX =
                    IntStream.of(inside).mapToDouble(i -> weights[i] * x[i]).sum() / total;
            double meanY =
                    IntStream.of(inside).mapToDouble(i -> weights[i] * y[i]).sum() / total;
            for (int i : inside) {
                xx += weights[i] * (x[i] - meanX) * (x[i] - meanX);
                xy += weights[i] * (x[i] - meanX) * (y[i] - meanY);
                yy += weights[i] * (y[i] - meanY) * (y[i] - meanY);
            }
            freedom += Math.max(0, inside.length - 1);
        }
        // Sources share their levels' coupling and interference, so more of them do not shrink the error as more levels
        // do.
        int levels = levels(well);
        return new Slope(
                xy / xx,
                levels < 3
                        ? Double.NaN
                        : Math.sqrt(Math.max(0, yy - xy * xy / xx) / Math.min(freedom, levels - 2) / xx),
                Math.min(freedom, levels - 2));
    }

    /** 1/Q. */
    public Slope loss(Well well, Gauge gauge, Gauge.Measure measure, double[] ordinate) {
        return fit(well, gauge.abscissa(measure), Vectors.map(ordinate, value -> -value), gauge.weights(measure));
    }

    public double velocity(Well well, Gauge gauge) {
        double[] verticalTimes = Vectors.of(
                well.size(),
                i -> gauge.arrivals()[i]
                        - gauge.rays().get(i).time()
                        + gauge.rays().get(i).verticalTime());
        return 1
                / fit(well, Vectors.of(well.stations(), Station::depth), verticalTimes, Vectors.of(well.size(), i -> 1))
                        .value();
    }

    /** Within one period a reflection from below cannot be told from loss, and two levels give no error. */
    public boolean isTooShort(Well well, Gauge gauge) {
        return (bottom - top) / velocity(well, gauge) < 1 / gauge.frequency() || levels(well) < 3;
    }

    private int levels(Well well) {
        return (int) well.stations().stream()
                .filter(this::holds)
                .map(Station::receiver)
                .distinct()
                .count();
    }
}
