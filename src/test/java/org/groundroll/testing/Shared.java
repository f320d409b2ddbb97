package org.groundroll.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Things outside the repository that some tests need. Without them a test is skipped, and in CI it fails. */
public final class Shared {
    private Shared() {}

    /** A file or folder of the reference data in {@code ../shared/data}. */
    public static Path data(String name) {
        Path path = Path.of("../shared/data", name).toAbsolutePath().normalize();
        require(Files.exists(path), "the reference data in ../shared");
        return path;
    }

    /** The first of some programs that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0]);
        return found.get();
    }

    /** Runs a script with the system's Python, which must have a module, and returns what it prints. */
    public static String python(String module, String script, Object... arguments) throws Exception {
        Path python = Path.of("/usr/bin/python3");
        require(
                Files.isExecutable(python)
                        && new ProcessBuilder(python.toString(), "-c", "import " + module)
                                        .start()
                                        .waitFor()
                                == 0,
                "Python with " + module);
        List<String> command =
                new ArrayList<>(List.of(python.toString(), "-c", "import sys, " + module + "\n" + script));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }

    private static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + what);
        }
        if (!present) {
            System.err.println("Skipped: this test needs " + what);
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }
}
