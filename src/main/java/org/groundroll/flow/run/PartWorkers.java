package org.groundroll.flow.run;

import java.io.IOException;
import org.groundroll.flow.product.ProductStore;
import org.groundroll.input.InputFolder;

/** Whoever computes the parts of divided steps. */
public interface PartWorkers {
    /** The threads of this process. */
    PartWorkers LOCAL = new PartWorkers() {
        @Override
        public int width() {
            return Runtime.getRuntime().availableProcessors();
        }

        @Override
        public void complete(Part<?> part, RunRecord run, InputFolder folder, ProductStore store) throws IOException {
            part.compute(folder, store);
        }
    };

    /** How many parts to have under way at once. */
    int width();

    /** Returns when the part's product is in the store. */
    void complete(Part<?> part, RunRecord run, InputFolder folder, ProductStore store) throws IOException;
}
