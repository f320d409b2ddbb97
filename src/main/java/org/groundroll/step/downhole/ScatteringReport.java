package org.groundroll.step.downhole;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.groundroll.figure.Figure;
import org.groundroll.figure.Listing;
import org.groundroll.figure.Scale;
import org.groundroll.figure.Section;
import org.groundroll.figure.Series;
import org.groundroll.flow.contract.StepContext;
import org.groundroll.format.Table;
import org.groundroll.input.Numbers;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.scattering.ScatteringTheory;
import org.groundroll.method.scattering.ThinLayers;
import org.groundroll.method.scattering.Variogram;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What theory says of the thin layers, at the pulses' wavenumber and over the path to the deepest level.
 *
 * @param variances of the random part, one for each ensemble
 * @param lateral the correlation length sideways, or NaN for flat layers
 */
record ScatteringReport(
        double wavenumber,
        double path,
        @Nullable Variogram log,
        List<Double> variances,
        double correlation,
        double lateral) {
    private double sum(double variance, DoubleBinaryOperator loss) {
        return (variance > 0 ? loss.applyAsDouble(variance, correlation) : 0)
                + (log == null ? 0 : loss.applyAsDouble(log.variance(), log.correlation()));
    }

    private double diffraction(double variance, int dimensions) {
        return sum(
                variance,
                (own, length) -> ScatteringTheory.diffraction(
                        own * ThinLayers.VELOCITY_SHARE * ThinLayers.VELOCITY_SHARE,
                        length,
                        lateral,
                        wavenumber,
                        path,
                        dimensions));
    }

    /** The mean loss to diffraction in 3-D, or none. */
    double diffraction() {
        return Double.isNaN(lateral) || variances.isEmpty()
                ? 0
                : Stats.mean(Vectors.of(variances, variance -> diffraction(variance, 3)));
    }

    void tell(Column smooth, List<Column> examples, StepContext context) throws IOException {
        Table table = new Table(
                "random_variance,inverse_q_layers,inverse_q_diffraction_2d,inverse_q_diffraction_3d,inverse_q_hybrid");
        Listing listing = Listing.of(
                "Random variance", "Q of flat layers", "Q of 2-D diffraction", "Q of 3-D diffraction", "Hybrid Q");
        for (double variance : variances) {
            double layers = sum(variance, (own, length) -> ScatteringTheory.layered(own, length, wavenumber, 1));
            table.add(
                    variance,
                    layers,
                    diffraction(variance, 2),
                    diffraction(variance, 3),
                    layers + diffraction(variance, 3));
            listing.add(
                    Numbers.text(variance),
                    DownholeFigures.q(layers),
                    DownholeFigures.q(diffraction(variance, 2)),
                    DownholeFigures.q(diffraction(variance, 3)),
                    DownholeFigures.q(layers + diffraction(variance, 3)));
        }
        context.publish("scattering.csv", table.csv());
        Figure models = Figure.of(
                Figure.Shape.HALF,
                "The models",
                Scale.of("Vp (m/s)"),
                Scale.DEPTH,
                "The smooth model, and one layered model of each variance.");
        for (int n = examples.size() - 1; n >= 0; n--) {
            models.add(DownholeFigures.profile(
                    "Variance " + Numbers.text(variances.get(n)),
                    Series.Colour.number(n),
                    examples.get(n),
                    examples.get(n).tops()[examples.get(n).count() - 1]));
        }
        Section section = Section.of(
                        Section.Place.WORKING,
                        "Thin layers",
                        "The table is theory for a plane wave: the generalized O'Doherty–Anstey formula and, where simulate.lateral is set, Rytov's diffraction. The separation itself rests on the simulations.")
                .add(models.add(DownholeFigures.profile("Smooth", Series.Colour.BLACK, smooth, path)))
                .add(listing);
        if (log != null) {
            section.add(Figure.of(
                            Figure.Shape.HALF,
                            "Variogram of the log",
                            Scale.of("Lag (m)").between(0, Double.NaN),
                            Scale.of("Semivariance of ln impedance").between(0, Double.NaN),
                            "With the trend taken out. The fit has a variance of " + Numbers.text(log.variance(), 2)
                                    + " and a correlation length of " + Numbers.text(log.correlation(), 2) + " m.")
                    .add(Series.dots("Log", Series.Colour.BLUE, log.lags(), log.values()))
                    .add(Series.line(
                            "Exponential model",
                            Series.Colour.BLACK,
                            log.lags(),
                            Vectors.map(log.lags(), log::model))));
        }
        context.show(section);
    }
}
