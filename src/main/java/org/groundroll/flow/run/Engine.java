package org.groundroll.flow.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.groundroll.flow.Flow;
import org.groundroll.flow.FlowStep;
import org.groundroll.flow.Plan;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.flow.product.Json;
import org.groundroll.flow.product.ProductStore;
import org.groundroll.input.InputFolder;
import org.groundroll.store.ObjectStore;

/** Runs flows against one store. */
public record Engine(StepCatalog catalog, ProductStore products, PartWorkers workers) {
    public static final String REPORT = "report.html";

    public RunRecords records() {
        return new RunRecords(products.objects());
    }

    /** Has Camel build the flow's routes, which finds what {@link FlowReader} leaves to it. */
    public static void check(Flow flow, StepCatalog catalog) {
        new FlowContext(flow, catalog, 1, (step, carried) -> {
                    throw new IllegalStateException("a check runs no step");
                })
                .close();
    }

    /**
     * Runs a flow to its end, saving its record after every step. Whether a failure ends the run for good is the
     * caller's to decide, and so is saving the last record.
     *
     * @return the record of the finished run
     */
    public RunRecord run(RunRecord request, Plan plan, InputFolder folder, RunListener listener) throws IOException {
        Ledger ledger = new Ledger(request, plan, folder);
        AtomicReference<StepRunner> runner = new AtomicReference<>();
        try (FlowContext context = new FlowContext(
                plan.flow(),
                catalog,
                workers.width(),
                (step, carried) -> Objects.requireNonNull(runner.get()).run(step, carried))) {
            StepRunner steps = new StepRunner(this, request, plan, folder, listener, ledger, context::runAll);
            runner.set(steps);
            records().save(ledger.record(RunRecord.Status.RUNNING, null));
            context.run();
            if (!ledger.endsWith(REPORT)) {
                steps.run(
                        new FlowStep(
                                "report",
                                catalog.require("report", plan.flow().file()),
                                List.of(),
                                plan.flow().file()),
                        Map.of());
            }
        }
        return ledger.record(RunRecord.Status.DONE, null);
    }

    /** Copies a finished run's results and its record to a place of the user's, and removes the results of the run that was there before. */
    public void deliver(RunRecord record, ObjectStore out) throws IOException {
        Set<String> stale = out.read(RunRecord.FILE)
                .flatMap(RunRecords::parse)
                .map(earlier -> earlier.results().keySet())
                .orElse(Set.of());
        for (Map.Entry<String, RunRecord.Result> result : record.results().entrySet()) {
            try (InputStream content = products.get(result.getValue().product())
                    .open(result.getValue().file())) {
                out.put(result.getKey(), content);
            }
        }
        for (String name : stale) {
            if (!record.results().containsKey(name) && !name.contains("/") && ObjectStore.isPlainKey(name)) {
                out.delete(name);
            }
        }
        out.put(RunRecord.FILE, Json.pretty(record));
    }
}
