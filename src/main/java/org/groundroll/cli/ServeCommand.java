package org.groundroll.cli;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.concurrent.Callable;
import org.groundroll.flow.Environment;
import org.groundroll.flow.Version;
import org.groundroll.input.BadInputException;
import org.groundroll.service.ServiceSettings;
import org.groundroll.service.web.Serving;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Runs the service: a web page, an API, and flows that start when a survey arrives in an inbox.")
final class ServeCommand implements Callable<Integer> {
    private final Host host;

    @CommandLine.Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "The address to listen on; 127.0.0.1 by default. Any but loopback needs GROUNDROLL_TOKEN or OIDC.")
    private @Nullable String address;

    @CommandLine.Option(names = "--port", paramLabel = "PORT", description = "The port; 8080 by default.")
    private @Nullable Integer port;

    ServeCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Environment environment = host.environment();
        String listen = address != null
                ? address
                : System.getProperty(
                        "quarkus.http.host",
                        environment.get("QUARKUS_HTTP_HOST").orElse("127.0.0.1"));
        int number = port != null
                ? port
                : Integer.getInteger("quarkus.http.port", (int) environment.number("QUARKUS_HTTP_PORT", 8080));
        ServiceSettings settings = ServiceSettings.of(environment, listen);
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(listen, number));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    listen + ":" + number,
                    "the service cannot listen there (" + e.getMessage() + ")",
                    "Choose another with --port or --host");
        }
        // A system property outranks every other source, so the address that was checked is the one that is used.
        System.setProperty("quarkus.http.host", listen);
        System.setProperty("quarkus.http.port", String.valueOf(number));
        System.setProperty("groundroll.serving", "true");
        System.setProperty("groundroll.oidc", String.valueOf(settings.oidc()));
        System.setProperty("groundroll.framework-log", "ERROR");
        return host.withSteps(catalog -> {
            Arc.container().select(Serving.class).get().start(settings, environment, catalog);
            Logger.getLogger(ServeCommand.class)
                    .infof(
                            "Groundroll %s is at http://%s:%d/",
                            Version.NUMBER, listen.contains(":") ? "[" + listen + "]" : listen, number);
            Quarkus.waitForExit();
            return 0;
        });
    }
}
