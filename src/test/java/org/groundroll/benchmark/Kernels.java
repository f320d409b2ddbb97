package org.groundroll.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.groundroll.flow.OpenSurvey;
import org.groundroll.format.HeaderMap;
import org.groundroll.format.RecordFiles;
import org.groundroll.format.SampleReader;
import org.groundroll.format.TraceHeader;
import org.groundroll.method.azimuthal.SectorInversion;
import org.groundroll.method.azimuthal.Tikhonov;
import org.groundroll.method.dispersion.Beamformer;
import org.groundroll.method.inversion.Inversion;
import org.groundroll.method.inversion.Layers;
import org.groundroll.method.inversion.Materials;
import org.groundroll.method.inversion.Observed;
import org.groundroll.method.inversion.RayleighSolver;
import org.groundroll.method.modelling.Column;
import org.groundroll.method.modelling.Earth;
import org.groundroll.method.modelling.Experiment;
import org.groundroll.method.modelling.FiniteDifferences;
import org.groundroll.method.modelling.GridPlan;
import org.groundroll.method.modelling.Kernel;
import org.groundroll.method.modelling.Material;
import org.groundroll.method.modelling.Simulator;
import org.groundroll.method.modelling.Spread;
import org.groundroll.method.modelling.Wavelet;
import org.groundroll.method.spectra.SpectrumAnalyzer;
import org.groundroll.method.spectra.SpectrumSettings;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Gather;
import org.groundroll.survey.Point;
import org.groundroll.survey.Spreading;
import org.groundroll.testing.OneMode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hot paths, for JMH. Each does one unit of the work that its peer in peers.py does. */
@State(Scope.Thread)
public class Kernels {
    static final GridPlan GRID =
            new GridPlan(new Axis(-120, 1, 640), new Axis(0, 1, 1), new Axis(0, 1, 220), 0.0005, 4);
    static final int TIME_STEPS = 4000;

    private final double[] frequencies = Axis.spanning(5, 60, 30).values();
    private final Layers ground = new Layers(
            new double[] {2, 3, 5, 8, 0},
            new double[] {360, 480, 640, 840, 1200},
            new double[] {180, 240, 320, 420, 600},
            new double[] {1800, 1850, 1900, 1950, 2000});
    private final RayleighSolver solver = new RayleighSolver(frequencies, new int[frequencies.length]);
    private final double[] curve = RayleighSolver.curve(ground, frequencies, 0);
    private final Gather shot = OneMode.SMALL.gather(
            Point.at(0),
            IntStream.range(0, 24).mapToObj(r -> Point.at(10 + 2 * r)).toList(),
            1);
    private final SpectrumAnalyzer analyzer =
            new SpectrumAnalyzer(SpectrumSettings.wholeTrace(new Axis(0.5, 0.5, 200), Spreading.NONE, true));
    private final Random random = new Random(1);
    private final double[] times = Vectors.of(201, i -> Math.hypot(1, i / 400.0));
    private final double[][] ratios =
            Vectors.of(times.length, 16, (i, f) -> -0.03 * f * times[i] + 0.02 * random.nextGaussian());

    @Benchmark
    public double read() throws IOException {
        double sum = 0;
        try (OpenSurvey survey = OpenSurvey.at(Path.of(System.getProperty("ibm")));
                SampleReader reader = new SampleReader(survey.folder().only())) {
            float[] samples = new float[2048];
            for (TraceHeader trace :
                    RecordFiles.scan(survey.folder().only(), HeaderMap.STANDARD).traces()) {
                reader.read(trace.location(), trace.gain(), samples);
                sum += samples[9] + trace.receiver().x();
            }
        }
        return sum;
    }

    /** From the traces, with their transforms. */
    @Benchmark
    public float[][] image() {
        return Beamformer.PHASE_SHIFT.image(
                Beamformer.PHASE_SHIFT.field(
                        analyzer.analyze(shot), IntStream.range(0, 24).toArray(), new Axis(0.5, 0.5, 200)),
                new Axis(100, 2, 400).values());
    }

    /** With no guess to start from. */
    @Benchmark
    public double[] rayleigh() {
        double[] velocities = Vectors.blank(frequencies.length);
        solver.solve(ground, velocities);
        return velocities;
    }

    /** All 200 generations, with no early stop. */
    @Benchmark
    public Inversion.Profile inversion() {
        return new Inversion(
                        Inversion.Search.GENETIC,
                        new Materials(1 / 3.0, Double.POSITIVE_INFINITY, Materials.Density.MAYNE),
                        5,
                        0.3,
                        0,
                        Double.POSITIVE_INFINITY,
                        100,
                        200,
                        200,
                        1,
                        10,
                        1)
                .of(Observed.of(
                        frequencies, new int[curve.length], curve, Vectors.map(curve, velocity -> 0.02 * velocity)));
    }

    @Benchmark
    public Simulator.Recording modelling() {
        Experiment experiment = Experiment.of(
                Experiment.Solver.FD_2D,
                Earth.of(Column.of(new Material(800, 400, 2000, 1 / 30.0))),
                Wavelet.of(Wavelet.Form.RICKER, 20),
                new Axis(0, 0.002, TIME_STEPS / 4));
        return new FiniteDifferences(experiment, Kernel.fastest())
                .shoot(
                        GRID,
                        Spread.vertical(
                                Point.at(0),
                                IntStream.range(0, 48)
                                        .mapToObj(r -> Point.at(2 * r))
                                        .toList()),
                        0);
    }

    /** 20,100 pairs, with the L-curve, the propagated errors and 60 resamples. */
    @Benchmark
    public Optional<SectorInversion.Solved> sector() {
        return new SectorInversion(Tikhonov.Operator.DIFFERENCES, 0.68, Double.POSITIVE_INFINITY, 60, 1)
                .solve(0, new Axis(20, 4, 16), times, times, ratios);
    }
}
