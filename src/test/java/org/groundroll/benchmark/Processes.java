package org.groundroll.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;
import org.groundroll.testing.BrokerServer;
import org.groundroll.testing.Cli;
import org.groundroll.testing.Launcher;
import org.groundroll.testing.Served;

/** Whole commands of the packaged product, timed from start to end. */
record Processes(Path scratch) {
    /** The seconds that a command takes with a 512 MB heap. */
    double seconds(String store, Object... arguments) throws Exception {
        long start = System.nanoTime();
        Cli.Result result = Launcher.call(
                Path.of("").toAbsolutePath(),
                Map.of("GROUNDROLL_STORE", scratch.resolve(store).toString(), "GROUNDROLL_JAVA_OPTS", "-Xmx512m"),
                arguments);
        assertThat(result.status()).as(result.out()).isZero();
        return (System.nanoTime() - start) / 1e9;
    }

    double run(String store, Object flow, Object input, String... settings) throws Exception {
        return seconds(
                store,
                Stream.concat(
                                Stream.of("run", flow, input, "--out", results()),
                                Stream.of(settings).map(setting -> "--set=" + setting))
                        .toArray());
    }

    /** With an empty store. */
    double fresh(Object flow, Object input, String... settings) throws Exception {
        FileUtils.deleteDirectory(scratch.resolve("fresh").toFile());
        return run("fresh", flow, input, settings);
    }

    Path results() {
        return scratch.resolve("results");
    }

    /** The launcher makes its cache of classes in the background, which would be timed too. */
    void settle() throws Exception {
        fresh("attenuation", "samples/line");
        await().atMost(Duration.ofMinutes(3))
                .until(() -> ProcessHandle.allProcesses()
                        .noneMatch(process ->
                                process.info().commandLine().orElse("").contains("quarkus-run.jar")));
    }

    /** The median seconds that the inversion of danube takes one worker, and then two. Each is held to a core of its own, and is warm. */
    double[] workers(Path danube) throws Exception {
        try (BrokerServer broker = new BrokerServer(scratch.resolve("broker"))) {
            broker.start();
            Map<String, String> shared = Map.of(
                    "GROUNDROLL_BROKER_URL",
                    broker.url(),
                    "GROUNDROLL_STORE",
                    scratch.resolve("shared").toString(),
                    "GROUNDROLL_INBOX",
                    scratch.resolve("inbox") + "=cmpcc",
                    "GROUNDROLL_POLL_SECONDS",
                    "5",
                    "GROUNDROLL_JAVA_OPTS",
                    "-Xmx512m");
            try (Served front = new Served(scratch.resolve("front"), shared);
                    Served first = worker(0, shared);
                    Served second = worker(1, shared)) {
                // The front and this process share the two cores with the workers, so they keep quiet.
                front.variables.putAll(
                        Map.of("GROUNDROLL_ROLE", "front", "GROUNDROLL_JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
                front.pollInterval = Duration.ofSeconds(10);
                PathUtils.copyDirectory(danube, Files.createDirectories(scratch.resolve("inbox/danube")));
                front.start();
                first.start();
                String id = front.awaitSurvey("danube", "done").get("run");
                invert(front, id, 2);
                double one = Stats.median(Vectors.of(3, n -> invert(front, id, 3 + n)));
                second.start();
                invert(front, id, 6);
                invert(front, id, 7);
                return new double[] {one, Stats.median(Vectors.of(3, n -> invert(front, id, 8 + n)))};
            }
        }
    }

    private Served worker(int core, Map<String, String> shared) throws IOException {
        return new Served(scratch.resolve("worker" + core), shared) {
            @Override
            protected Process launch() throws IOException {
                ProcessBuilder builder = new ProcessBuilder(
                        "taskset",
                        "-c",
                        String.valueOf(core),
                        Path.of("groundroll").toAbsolutePath().toString(),
                        "serve");
                builder.environment().putAll(variables);
                builder.environment().put("GROUNDROLL_ROLE", "worker");
                return builder.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start();
            }
        };
    }

    private static double invert(Served front, String run, int seed) {
        String id = front.request()
                .contentType("application/json")
                .body(Map.of(
                        "set",
                        Map.of(
                                "invert.search",
                                "genetic",
                                "invert.trials",
                                3,
                                "invert.patience",
                                200,
                                "invert.seed",
                                seed,
                                "bin.spacing",
                                10)))
                .post("/api/runs/" + run + "/repeat")
                .path("id");
        return front.awaitEnd(id).getDouble("steps.find { it.id == 'invert' }.seconds");
    }
}
