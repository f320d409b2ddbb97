package org.groundroll.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.LoggingLevel;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.RouteDefinition;
import org.groundroll.flow.run.Failures;
import org.jspecify.annotations.Nullable;

/** The triggers and the consumers. */
final class ServiceRoutes extends RouteBuilder {
    static final String EVENT = "direct:minio-event";

    private interface Task {
        void on(String id) throws IOException;
    }

    private interface GivingUp {
        void on(String id, String reason) throws IOException;
    }

    private final ServiceSettings settings;
    private final Watcher watcher;
    private final RunWorker runs;
    private final @Nullable QueuedParts parts;
    private final Meters meters;

    /** @param parts null where the broker is embedded, and so no other process could take one */
    ServiceRoutes(
            ServiceSettings settings, Watcher watcher, RunWorker runs, @Nullable QueuedParts parts, Meters meters) {
        this.settings = settings;
        this.watcher = watcher;
        this.runs = runs;
        this.parts = parts;
        this.meters = meters;
    }

    @Override
    public void configure() {
        if (settings.role() != ServiceSettings.Role.WORKER) {
            from(EVENT)
                    .routeId("minio-event")
                    .process(exchange -> exchange.getMessage()
                            .setBody(paths(exchange.getMessage().getBody(JsonNode.class))
                                    .filter(watcher::touch)
                                    .count()));
            from("timer:listing?delay=0&period=" + settings.poll().toMillis())
                    .routeId("listing")
                    .process(exchange -> watcher.listAll());
            from("timer:due?period=500").routeId("due").process(exchange -> watcher.lookAtDue());
        }
        if (settings.role() != ServiceSettings.Role.FRONT) {
            consume(Broker.RUNS, settings.runWorkers(), runs::work, runs::fail);
            if (parts != null) {
                consume(Broker.PARTS, settings.partWorkers(), parts::work, parts::refuse);
            }
        }
    }

    /** The objects that a MinIO or S3 notification tells of. Their keys are encoded as in a URL's query, with a plus for a space. */
    private static Stream<String> paths(JsonNode event) {
        return event.path("Records")
                .valueStream()
                .map(record -> record.path("s3"))
                .map(s3 -> "s3://" + s3.path("bucket").path("name").asText().replace('/', ' ') + "/"
                        + URLDecoder.decode(s3.path("object").path("key").asText(), UTF_8));
    }

    /** A fault that lasts through every retry ends the task. If even that cannot be recorded, the task goes back to the broker. */
    private void consume(String queue, int consumers, Task task, GivingUp givingUp) {
        RouteDefinition route =
                from("jms:queue:" + queue + "?concurrentConsumers=" + consumers).routeId(queue);
        route.errorHandler(defaultErrorHandler().logExhausted(false));
        route.onException(IOException.class)
                .maximumRedeliveries(settings.retries())
                .redeliveryDelay(1000)
                .backOffMultiplier(2)
                .useExponentialBackOff()
                .maximumRedeliveryDelay(30_000)
                .retryAttemptedLogLevel(LoggingLevel.OFF)
                .logExhausted(false)
                .onRedelivery(exchange -> meters.retried())
                .process(exchange -> {
                    if (exchange.getContext().isStopping()
                            || exchange.getContext().isSuspending()) {
                        throw new HandBackException();
                    }
                    givingUp.on(
                            exchange.getMessage().getBody(String.class),
                            Failures.message(exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Throwable.class)));
                })
                .handled(true);
        route.process(exchange -> task.on(exchange.getMessage().getBody(String.class)));
        if (parts != null) {
            // A broker that is not ours gives a task up after some deliveries, and moves it here.
            from("jms:queue:DLQ?selector=JMSType='" + queue + "'")
                    .routeId("dead-" + queue)
                    .process(exchange -> givingUp.on(
                            exchange.getMessage().getBody(String.class),
                            "The broker gave the task up after delivering it many times. Repeat the run."));
        }
    }
}
