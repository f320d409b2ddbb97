package org.groundroll.flow.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.camel.NoSuchEndpointException;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.NoErrorHandlerBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.dsl.yaml.YamlRoutesBuilderLoader;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.support.ResourceHelper;
import org.groundroll.flow.Flow;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Words;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** The Camel context of one run. Each run has its own, so that flows cannot meet each other's routes or be changed under way. */
final class FlowContext implements AutoCloseable {
    private static final String PARTS = "direct:groundroll-parts";

    private final Flow flow;
    private final DefaultCamelContext camel = new DefaultCamelContext();
    private final ExecutorService threads;
    private final ProducerTemplate sender;

    FlowContext(Flow flow, StepCatalog catalog, int width, SeisComponent.Steps steps) {
        this.flow = flow;
        threads = Executors.newFixedThreadPool(width);
        camel.disableJMX();
        camel.setSourceLocationEnabled(true);
        camel.getShutdownStrategy().setTimeout(1);
        camel.getCamelContextExtension().setErrorHandlerFactory(new NoErrorHandlerBuilder());
        camel.addComponent("seis", new SeisComponent(flow, catalog, steps));
        try (YamlRoutesBuilderLoader loader = new YamlRoutesBuilderLoader()) {
            loader.setCamelContext(camel);
            loader.start();
            camel.addRoutes(loader.loadRoutesBuilder(ResourceHelper.fromString("flow.yaml", flow.text())));
            RouteBuilder.addRoutes(
                    camel,
                    routes -> routes.from(PARTS)
                            .routeId("groundroll-parts")
                            .split(routes.body())
                            .executorService(threads)
                            .stopOnException()
                            .process(exchange -> exchange.getMessage()
                                    .getMandatoryBody(Callable.class)
                                    .call()));
            camel.start();
        } catch (Exception e) {
            threads.shutdown();
            camel.stop();
            throw refusal(e);
        }
        sender = camel.createProducerTemplate();
    }

    /** Camel's reason for not taking the flow, with the line where it has one. */
    private BadInputException refusal(Throwable failure) {
        String place = flow.file();
        String reason = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return bad;
            }
            reason = String.valueOf(cause.getMessage());
            if (cause instanceof MarkedYamlEngineException marked) {
                place = flow.file()
                        + marked.getProblemMark()
                                .map(mark -> ", line " + (mark.getLine() + 1))
                                .orElse("");
                reason = marked.getProblem();
            } else if (cause instanceof NoSuchEndpointException unknown) {
                String scheme = unknown.getUri().replaceFirst(":.*", ":");
                long line = flow.text()
                                .lines()
                                .takeWhile(text -> text.strip().startsWith("#") || !text.contains(scheme))
                                .count()
                        + 1;
                return new BadInputException(
                        place + ", line " + line,
                        "there is no component " + Words.quote(scheme),
                        Words.suggest(scheme, List.of("seis:", "direct:", "file:", "log:")));
            }
        }
        return new BadInputException(
                place,
                "Camel cannot use this (" + reason.lines().findFirst().orElse("") + ")",
                "Check it against Camel's YAML DSL");
    }

    void run() throws IOException {
        send(flow.entry(), "{}");
    }

    void runAll(List<Callable<?>> tasks) throws IOException {
        send(PARTS, tasks);
    }

    private void send(String endpoint, Object body) throws IOException {
        Exception failure = sender.send(
                        endpoint, exchange -> exchange.getMessage().setBody(body))
                .getException();
        if (failure != null) {
            throw Failures.rethrow(failure);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        camel.stop();
    }
}
