package org.groundroll.method.modelling;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Point;

/**
 * The grid of one shot, with its absorbing edges. The axes hold the nodes of normal stress. In 2-D, y has one node.
 *
 * @param stepsPerSample the time steps in one interval of the record
 */
public record GridPlan(Axis x, Axis y, Axis depth, double timeStep, int stepsPerSample) {
    /** The cells in an absorbing edge, which is also what a row's length is a multiple of. */
    static final int EDGE = 16;

    static final int FLAT_PAD = 4;

    /** Cells in the shortest wavelength: by default, and at the least. */
    private static final double CELLS = 6.5;

    private static final double FEWEST_CELLS = 4.5;
    private static final double RAYLEIGH = 0.92;
    private static final double STABILITY_MARGIN = 0.92;
    private static final double MOST_UPDATES = 2e13;

    public static GridPlan of(Experiment experiment, Spread spread) {
        Earth earth = experiment.earth();
        boolean flat = experiment.solver() == Experiment.Solver.FD_2D;
        double cell = cell(experiment, spread);
        double span = Math.max(spread.longestRange(), 10 * cell);
        // A surface wave reaches about a wavelength down, and one that is longer than the spread has not formed on it.
        double wavelength = Math.min(
                earth.range(Material::vs).getMax() / experiment.wavelet().frequency(), span / 2);
        double margin = Math.max(6 * cell, wavelength / 4);
        DoubleSummaryStatistics along = spread.extent(Point::x);
        DoubleSummaryStatistics near = new DoubleSummaryStatistics();
        // An edge just beyond the spread sends waves back into it.
        earth.bodies().stream()
                .flatMapToDouble(body -> DoubleStream.of(body.left(), body.right()))
                .filter(edge -> edge > along.getMin() - span / 2 && edge < along.getMax() + span / 2)
                .forEach(near);
        along.combine(near);
        DoubleSummaryStatistics across = spread.extent(Point::y);
        double aside = Math.max(
                margin,
                span
                        / 4
                        * (earth.bodies().stream().allMatch(Inclusion::isTwoDimensional)
                                ? Absorber.guiding(earth)
                                : 1));
        double bottom = Math.max(
                1.5 * wavelength,
                Math.max(
                                Math.min(earth.deepest(), span),
                                -spread.extent(Point::z).getMin())
                        + margin);
        int steps = stepsPerSample(experiment, cell, flat ? 2 : 3);
        return new GridPlan(
                covering(along.getMin() - margin, along.getMax() + margin, cell, EDGE),
                flat ? new Axis(0, cell, 1) : covering(across.getMin() - aside, across.getMax() + aside, cell, 1),
                new Axis(0, cell, cells(bottom / cell) + EDGE),
                experiment.time().step() / steps,
                steps);
    }

    private static int cells(double count) {
        return (int) Math.min(1e9, Math.ceil(count));
    }

    /** Cells' faces lie on multiples of the spacing, whatever the shot. */
    private static Axis covering(double from, double to, double cell, int multiple) {
        double first = Math.floor(from / cell) - EDGE;
        return new Axis((first + 0.5) * cell, cell, cells((to / cell + EDGE - first) / multiple) * multiple);
    }

    private static double cell(Experiment experiment, Spread spread) {
        Earth earth = experiment.earth();
        // The slowest of the fluctuations are smaller than a wavelength.
        double slowest = earth.range(Material::vs).getMin()
                / Math.sqrt(earth.fluctuations().reach());
        double shortest = RAYLEIGH * slowest / experiment.wavelet().highest();
        double forBodies =
                earth.bodies().stream().mapToDouble(Inclusion::widestCell).min().orElse(Double.POSITIVE_INFINITY);
        double given = experiment.cell();
        if (Double.isNaN(given)) {
            // Over a body the ground changes from one receiver to the next, however long the waves are.
            double forReceivers = earth.bodies().isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : spread.spacing() / (experiment.solver() == Experiment.Solver.FD_2D ? 2 : 1);
            double widest = Math.min(Math.min(shortest / CELLS, forReceivers), forBodies) * (1 + 1e-9);
            double decade = Math.pow(10, Math.floor(Math.log10(widest)));
            return decade
                    * DoubleStream.of(1, 1.25, 1.6, 2, 2.5, 3.125, 4, 5, 6.25, 8)
                            .filter(step -> step * decade <= widest)
                            .max()
                            .orElse(1);
        }
        double allowed = Math.min(shortest / FEWEST_CELLS, forBodies);
        if (given > allowed * (1 + 1e-9)) {
            throw new BadInputException(
                    "grid.spacing",
                    Numbers.text(given) + " m is too coarse: "
                            + (allowed == forBodies
                                    ? "a body needs two cells across it, and a void three above it"
                                    : "the shortest wave, " + Numbers.text(shortest, 3) + " m long at "
                                            + Numbers.text(experiment.wavelet().highest(), 3) + " Hz, would have "
                                            + Numbers.text(shortest / given, 2) + " cells and needs " + FEWEST_CELLS),
                    "Give at most " + Numbers.text(0.995 * allowed, 3) + " m, or leave it out");
        }
        return given;
    }

    private static int stepsPerSample(Experiment experiment, double cell, int dimensions) {
        Earth earth = experiment.earth();
        double fastest = earth.range(material -> material.vp() * Math.sqrt(Relaxation.stiffening(material.loss())))
                        .getMax()
                * earth.fluctuations().reach();
        double stable = STABILITY_MARGIN * cell / (fastest * Math.sqrt(dimensions) * 7 / 6);
        double given = experiment.timeStep();
        if (given > stable) {
            throw new BadInputException(
                    "grid.step",
                    Numbers.text(given) + " s would be unstable, with cells of " + Numbers.text(cell)
                            + " m and waves of up to " + Numbers.text(fastest, 4) + " m/s",
                    "Give at most " + Numbers.text(0.995 * stable, 3) + " s, or leave it out");
        }
        return cells(experiment.time().step() / (Double.isNaN(given) ? stable : given) - 1e-9);
    }

    boolean isFlat() {
        return y.count() == 1;
    }

    /** The zeros at each end of a level, for stencils to reach into. In 3-D one row runs on into the next, through both their absorbing edges. */
    int pad() {
        return isFlat() ? FLAT_PAD : 2 * x.count();
    }

    int levelLength() {
        return x.count() * y.count() + 2 * pad();
    }

    int index(int i, int j) {
        return pad() + j * x.count() + i;
    }

    public double cells() {
        return (double) x.count() * y.count() * depth.count();
    }

    /** Fields, memories and moduli, and the absorbing edges' own memory. */
    long bytes() {
        return (long) (cells() * Float.BYTES * (isFlat() ? 20 : 52));
    }

    String check(Axis time, long memory) {
        double steps = Math.ceil(time.last() / timeStep);
        String grid = x.count() + (isFlat() ? "" : " × " + y.count()) + " × " + depth.count() + " cells of "
                + Numbers.text(x.step()) + " m";
        String cure =
                "Lower the source's frequency, shorten the spread or the record, or leave out the slowest layer or the thinnest body";
        if (bytes() > memory) {
            throw new BadInputException(
                    "the grid",
                    grid + " need " + Words.format("%,d MB, and %,d MB", bytes() >> 20, memory >> 20)
                            + " are to be had",
                    cure);
        }
        if (cells() * steps > MOST_UPDATES) {
            throw new BadInputException(
                    "the grid",
                    grid + " over " + Words.count((long) steps, "time step")
                            + " would take more than half a day for each shot",
                    cure);
        }
        return grid + ", and " + Words.count((long) steps, "time step") + " of " + Numbers.text(timeStep * 1e3, 3)
                + " ms";
    }
}
