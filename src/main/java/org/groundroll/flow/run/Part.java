package org.groundroll.flow.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.groundroll.flow.contract.DividedStep;
import org.groundroll.flow.contract.PartContext;
import org.groundroll.flow.product.Json;
import org.groundroll.flow.product.Outcome;
import org.groundroll.flow.product.ProductStore;
import org.groundroll.flow.product.ProductWriter;
import org.groundroll.input.InputFolder;

/** One part of a divided step, ready to be computed here or described to another machine. */
public record Part<P extends Record>(String key, DividedStep<?, P, ?> step, P recipe) {
    static <P extends Record> Part<P> of(DividedStep<?, P, ?> step, P recipe) {
        return new Part<>(
                ProductStore.key(
                        step.declaration().name() + " part", step.declaration().version(), recipe),
                step,
                recipe);
    }

    /** A part from what another process wrote of it. */
    public static <P extends Record> Part<P> read(DividedStep<?, P, ?> step, JsonNode recipe) throws IOException {
        return of(step, Json.MAPPER.treeToValue(recipe, step.partType()));
    }

    public void compute(InputFolder folder, ProductStore store) throws IOException {
        ProductWriter writer = store.create(key, step.declaration().name());
        writer.writeRecord(PartContext.RESULT, step.compute(recipe, new PartContext(folder, store, writer)));
        writer.commit(Outcome.empty());
    }
}
