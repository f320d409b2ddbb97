package org.groundroll.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A server in a process of its own, on loopback, which a test can kill and start again. */
public abstract class Daemon implements AutoCloseable {
    protected static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** These processes live too briefly to repay the optimizing compiler. */
    protected static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    public final int port;
    protected final Path folder;
    protected final Path log;
    private Process process;

    protected Daemon(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.log = Files.createTempFile(folder, "daemon", ".log");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    protected abstract Process launch() throws IOException;

    protected boolean isUp() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    protected final Process java(String... arguments) throws IOException {
        return new ProcessBuilder(Stream.concat(
                                Stream.of(JAVA, QUICK_START, "-XX:+UseSerialGC", "-Xmx512m"), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    /** Starts it without waiting for it. */
    public final void begin() throws IOException {
        process = launch();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    public final void awaitUp() {
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(200))
                .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
                .until(this::isUp);
    }

    public final void start() throws IOException {
        begin();
        awaitUp();
    }

    /** Waits for it to end by itself, and returns its status. */
    public final int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    /** As kill -9. */
    public final void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM, and waits for the end. */
    public final void terminate() throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(50, TimeUnit.SECONDS)).isTrue();
    }

    public final String log() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    @Override
    public final void close() {
        if (process != null) {
            kill();
        }
    }
}
