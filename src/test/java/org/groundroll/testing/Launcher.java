package org.groundroll.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged product, started as a user starts it. */
public final class Launcher {
    private Launcher() {}

    /** @param log takes both of the process's outputs */
    public static Process start(Path directory, Map<String, String> variables, Path log, Object... arguments)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(Path.of("groundroll").toAbsolutePath()), Stream.of(arguments))
                        .map(Object::toString)
                        .toList());
        builder.environment().keySet().removeIf(name -> name.matches("(GROUNDROLL|AWS)_.*"));
        builder.environment().putAll(variables);
        Process process = builder.directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** Runs a command to its end. Its outputs come back together, as the result's {@code out}. */
    public static Cli.Result call(Path directory, Map<String, String> variables, Object... arguments)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("groundroll", ".log");
        Process process = start(directory, variables, log, arguments);
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        String printed = Files.readString(log);
        Files.delete(log);
        return new Cli.Result(process.exitValue(), printed, "");
    }
}
