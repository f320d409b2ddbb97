package org.groundroll.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.groundroll.flow.run.RunRecord;

/** What Prometheus is told. */
final class Meters {
    private final MeterRegistry registry;

    Meters(MeterRegistry registry, Broker broker) {
        this.registry = registry;
        for (String queue : List.of(Broker.RUNS, Broker.PARTS)) {
            Gauge.builder("groundroll.queue.depth", () -> depth(broker, queue))
                    .description("Tasks that no worker has taken")
                    .tag("queue", queue)
                    .register(registry);
        }
        Stream.of("done", "failed")
                .forEach(status ->
                        registry.counter("groundroll.runs", "status", status).increment(0));
        Stream.of("groundroll.cache.hits", "groundroll.cache.misses", "groundroll.retries")
                .forEach(name -> registry.counter(name).increment(0));
    }

    private static double depth(Broker broker, String queue) {
        try {
            return broker.depth(queue);
        } catch (IOException away) {
            return Double.NaN;
        }
    }

    void stepEnded(RunRecord.StepRun step) {
        registry.counter(step.reused() ? "groundroll.cache.hits" : "groundroll.cache.misses")
                .increment();
        if (!step.reused()) {
            registry.timer("groundroll.step", "step", step.step())
                    .record(Duration.ofMillis(Math.round(step.seconds() * 1000)));
        }
    }

    void runEnded(RunRecord run) {
        registry.counter("groundroll.runs", "status", run.status().word()).increment();
    }

    void retried() {
        registry.counter("groundroll.retries").increment();
    }
}
