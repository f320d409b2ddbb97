package org.groundroll.flow.contract;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.groundroll.flow.product.Product;

/** What the run lends to the step that is running. */
public interface RunScope {
    /** The product that holds a declared input, if the flow has made one. */
    Optional<Product> input(Kind<?> kind);

    /** Decodes a product once for the whole run. */
    <T> T decode(Kind<T> kind, Product product) throws IOException;

    /** Makes sure that each part's product exists, and returns their keys in order. */
    <P extends Record> List<String> divide(DividedStep<?, P, ?> step, List<P> parts) throws IOException;

    RunSummary summary();
}
