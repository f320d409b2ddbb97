import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.groundroll.format.LoadSettings;
import org.groundroll.format.SampleReader;
import org.groundroll.format.SurveyLoader;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.groundroll.method.dispersion.Beamformer;
import org.groundroll.method.spectra.ShotSpectra;
import org.groundroll.method.spectra.SpectrumAnalyzer;
import org.groundroll.method.spectra.SpectrumSettings;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Shot;
import org.groundroll.survey.Spreading;

/** Prints the phase velocities of a file's first shot, which must lie before the start of its spread. */
public final class DispersionCurve {
    public static void main(String[] arguments) throws IOException {
        InputFile file = InputFile.of("shots", Path.of(arguments[0]));
        InputFolder folder = new InputFolder("survey", List.of(file), file);
        Shot shot = new SurveyLoader(folder, LoadSettings.DEFAULTS).load().survey().shots().get(0);

        Axis frequencies = Axis.multiples(10, 10, 40);
        Axis velocities = Axis.multiples(1, 120, 600);
        try (SampleReader reader = new SampleReader(file)) {
            SpectrumSettings settings = SpectrumSettings.wholeTrace(frequencies, Spreading.CYLINDRICAL, true);
            ShotSpectra spectra = new SpectrumAnalyzer(settings).analyze(reader.read(shot));
            Beamformer method = Beamformer.PHASE_SHIFT;
            int[] traces = IntStream.range(0, shot.size()).toArray();
            float[][] image = method.image(method.field(spectra, traces, frequencies), velocities.values());
            for (int f = 0; f < frequencies.count(); f++) {
                double velocity = velocities.at(Stats.largest(Vectors.doubles(image[f])));
                System.out.printf(Locale.ROOT, "%.0f Hz %.0f m/s%n", frequencies.at(f), velocity);
            }
        }
    }
}
