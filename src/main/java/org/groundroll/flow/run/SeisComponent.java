package org.groundroll.flow.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.support.DefaultEndpoint;
import org.apache.camel.support.DefaultProducer;
import org.groundroll.flow.Flow;
import org.groundroll.flow.FlowStep;
import org.groundroll.flow.contract.Step;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.flow.product.Json;
import org.groundroll.flow.product.Product;
import org.groundroll.input.Setting;

/**
 * Camel's {@code seis:STAGE:METHOD}. After a step the body is a JSON object that says where each kind of product lies,
 * and the step's facts are headers.
 */
final class SeisComponent extends DefaultComponent {
    private static final String PRODUCTS = "GroundrollProducts";

    /** Runs a step on what its branch has made so far. */
    interface Steps {
        Product run(FlowStep step, Map<String, Product> carried) throws IOException;
    }

    private record Carried(Map<String, Product> byKind) {}

    private final Flow flow;
    private final StepCatalog catalog;
    private final Steps steps;

    SeisComponent(Flow flow, StepCatalog catalog, Steps steps) {
        this.flow = flow;
        this.catalog = catalog;
        this.steps = steps;
    }

    /** Keeps the plus sign of 1e+3, and the percent sign of a file's name. */
    @Override
    public boolean useRawUri() {
        return true;
    }

    @Override
    protected Endpoint createEndpoint(String uri, String remaining, Map<String, Object> parameters) {
        Step<?> step = catalog.require(remaining, flow.file());
        List<Setting> given = parameters.entrySet().stream()
                .map(entry -> new Setting(remaining, entry.getKey(), String.valueOf(entry.getValue()), flow.file()))
                .toList();
        parameters.clear();
        new FlowStep(remaining, step, given, flow.file()).values(List.of());
        return new DefaultEndpoint(uri, this) {
            @Override
            public Producer createProducer() {
                return new DefaultProducer(this) {
                    @Override
                    public void process(Exchange exchange) throws IOException {
                        runStep(step, given, exchange);
                    }
                };
            }

            @Override
            public Consumer createConsumer(Processor processor) {
                throw new UnsupportedOperationException("a route cannot start from a seis: step");
            }
        };
    }

    private void runStep(Step<?> step, List<Setting> given, Exchange exchange) throws IOException {
        String node = exchange.getExchangeExtension().getHistoryNodeId();
        List<FlowStep> same =
                flow.steps().stream().filter(known -> known.step().equals(step)).toList();
        String id = same.stream()
                .map(FlowStep::id)
                .filter(known -> known.equals(node))
                .findFirst()
                .orElse(step.declaration().name());
        String place = same.stream()
                .filter(known -> known.id().equals(id))
                .map(FlowStep::place)
                .findFirst()
                .orElse(flow.file());
        Map<String, Product> carried =
                new TreeMap<>(exchange.getProperty(PRODUCTS, new Carried(Map.of()), Carried.class)
                        .byKind());

        Product product = steps.run(new FlowStep(id, step, given, place), carried);

        step.declaration().makes().forEach(kind -> carried.put(kind.name(), product));
        exchange.setProperty(PRODUCTS, new Carried(carried));
        product.manifest().outcome().facts().forEach(exchange.getMessage()::setHeader);
        Map<String, String> places = new TreeMap<>();
        carried.forEach((kind, holder) -> places.put(kind, holder.location(kind + ".json")));
        product.manifest().outcome().results().forEach(result -> places.put(result, product.location(result)));
        exchange.getMessage().setBody(new String(Json.bytes(places), UTF_8));
    }
}
