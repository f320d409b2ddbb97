package org.groundroll.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.groundroll.flow.run.RunRecord;
import org.groundroll.flow.run.RunRecords;
import org.groundroll.input.Numbers;
import org.groundroll.numerics.Complex;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Axis;
import org.groundroll.survey.Gather;
import org.groundroll.survey.Point;
import org.groundroll.testing.OneMode;
import org.groundroll.testing.Records;
import org.groundroll.testing.Reflection;

/** Each flow on some shots, and on ten times as many, in a 512 MB heap. The times are those of the steps, without the start. */
record Scaling(Processes processes) {
    private interface Maker {
        Path make(Path folder, int shots) throws IOException;
    }

    String table() throws Exception {
        Maker line = (folder, shots) -> Lines.write(folder.resolve("line.sgy"), shots);
        Maker blows = (folder, shots) -> Records.write(
                folder.resolve("blows.sgy"),
                IntStream.range(0, shots)
                        .mapToObj(n -> OneMode.SMALL.gather(
                                Point.at(-5 - n % 10),
                                IntStream.range(0, 48)
                                        .mapToObj(r -> Point.at(2 * r))
                                        .toList(),
                                1 + n))
                        .toList());
        Reflection event = new Reflection(1, 2000, 2060, 60, 100, 70, 40, 0.01, new Axis(0, 0.004, 340));
        Maker bins = (folder, shots) -> Records.write(
                folder.resolve("bins.sgy"),
                IntStream.range(0, shots / 500)
                        .boxed()
                        .flatMap(
                                n -> event.superbin(Point.at(200 * n), 500, n, (f, p, azimuth) -> Complex.ONE).stream())
                        .toList());
        Maker well = (folder, shots) -> {
            List<Gather> sample = Records.read(Path.of("samples/well"));
            return Records.write(
                    folder.resolve("well.sgy"),
                    IntStream.range(0, shots).mapToObj(n -> sample.get(n % 2)).toList());
        };
        Maker model = (folder, shots) -> Files.writeString(
                folder.resolve("model.yaml"),
                Files.readString(Path.of("samples/models/colombero-b2.yaml"))
                        .replaceFirst(
                                "sources:.*",
                                "sources: {first: 0, spacing: " + 35.0 / shots + ", count: " + shots + "}"));
        return String.join(
                "\n",
                "| flow | shots | time | ten times the shots | ratio |",
                "| --- | --- | --- | --- | --- |",
                row("attenuation", line, 60),
                row("faults", line, 60),
                row("cmpcc", line, 60),
                row("locate", line, 60),
                row("qc", line, 60),
                row("export", line, 60),
                row("masw", blows, 30),
                row("downhole-q", well, 20),
                row("azimuthal-q", bins, 3000, "transform.t0=1", "transform.velocity=2000", "bin.size=200"),
                row("simulate", model, 6));
    }

    private String row(String flow, Maker maker, int shots, String... settings) throws Exception {
        double[] seconds = new double[2];
        for (int n = 0; n < 2; n++) {
            Path input = maker.make(processes.scratch(), n == 0 ? shots : 10 * shots);
            processes.fresh(flow, input, settings);
            seconds[n] = Vectors.sum(Vectors.of(
                    RunRecords.parse(Files.readAllBytes(processes.results().resolve("run.json")))
                            .orElseThrow()
                            .steps(),
                    RunRecord.StepRun::seconds));
            Files.delete(input);
        }
        return "| `" + flow + "` | " + shots + " | " + Benchmarks.time(seconds[0]) + " | " + Benchmarks.time(seconds[1])
                + " | " + Numbers.text(seconds[1] / seconds[0], 2) + " |";
    }
}
