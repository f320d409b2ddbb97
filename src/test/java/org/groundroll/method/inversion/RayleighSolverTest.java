package org.groundroll.method.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.testing.Row;
import org.groundroll.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayleighSolverTest {
    static Layers model(String name) {
        List<Row> rows = Row.read(Shared.data("answers/rayleigh-models.csv")).stream()
                .filter(row -> row.is("model", name))
                .toList();
        Function<String, double[]> column = heading -> Vectors.of(rows, row -> row.number(heading));
        return new Layers(
                column.apply("thickness_m"),
                column.apply("vp_m_s"),
                column.apply("vs_m_s"),
                column.apply("density_kg_m3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "half_space",
                "two_layer",
                "normal_5",
                "strong_contrast",
                "soft_interlayer",
                "stiff_top",
                "stiff_interlayer",
                "saturated",
                "ten_layers",
                "thick_high_frequency"
            })
    void matchesTheReferenceAndFindsNoRootWhereThereIsNone(String name) {
        List<Row> rows = Row.read(Shared.data("answers/rayleigh-velocities.csv")).stream()
                .filter(row -> row.is("model", name))
                .toList();
        double[] frequencies = rows.stream()
                .mapToDouble(row -> row.number("frequency_hz"))
                .distinct()
                .toArray();
        for (int mode = 0; mode < 2; mode++) {
            String wanted = String.valueOf(mode);
            Map<Double, Double> expected = rows.stream()
                    .filter(row -> row.is("mode", wanted))
                    .collect(Collectors.toMap(
                            row -> row.number("frequency_hz"), row -> row.number("phase_velocity_m_s")));
            double[] found = RayleighSolver.curve(model(name), frequencies, mode);
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i])
                        .as("mode %d at %s Hz", mode, frequencies[i])
                        .isCloseTo(
                                expected.getOrDefault(frequencies[i], Double.NaN),
                                within(5e-6 * expected.getOrDefault(frequencies[i], 1.0)));
            }
        }
    }

    @Test
    void aPoissonSolidHasRayleighsVelocity() {
        Layers solid = new Layers(
                new double[] {3, 0}, Vectors.of(2, i -> 100 * Math.sqrt(3)), new double[] {100, 100}, new double[] {
                    2000, 2000
                });
        assertThat(RayleighSolver.curve(solid, new double[] {0.1, 30, 3000}, 0))
                .containsExactly(Vectors.of(3, i -> 100 * Math.sqrt(2 - 2 / Math.sqrt(3))), within(1e-5));
    }

    /** The oracle is a fine scan for changes of sign, which needs no count of modes. */
    @Property(seed = "1", tries = 150)
    void fromAnyGuessTheModesAreTheSecularFunctionsRootsInOrder(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int count) {
        Random random = new Random(seed);
        double[] vs = Vectors.of(count, i -> i == count - 1 ? 600 : random.nextDouble(120, 550));
        Layers ground = new Layers(
                Vectors.of(count, i -> random.nextDouble(0.5, 6)),
                Vectors.of(count, i -> vs[i] * random.nextDouble(1.6, 3)),
                vs,
                Vectors.of(count, i -> random.nextDouble(1600, 2200)));
        double frequency = random.nextDouble(3, 70);
        SecularFunction scan = new SecularFunction(20_000);
        Arrays.fill(scan.omega, 2 * Math.PI * frequency);
        Arrays.setAll(scan.velocity, i -> 80 + (520 - 1e-7) * i / 19_999.0);
        scan.evaluate(ground, 20_000);
        double[] roots = IntStream.range(1, 20_000)
                .filter(i -> scan.value[i] * scan.value[i - 1] < 0)
                .mapToDouble(i -> scan.velocity[i])
                .toArray();
        double[] found = Vectors.of(3, mode -> random.nextDouble(50, 700));
        new RayleighSolver(Vectors.of(3, mode -> frequency), new int[] {0, 1, 2}).solve(ground, found);
        assertThat(Stats.finite(found)).containsExactly(Arrays.copyOf(roots, Math.min(3, roots.length)), within(0.03));
    }
}
