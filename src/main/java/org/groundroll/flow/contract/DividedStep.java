package org.groundroll.flow.contract;

import java.io.IOException;

/**
 * A step whose work falls into parts, which are cached one by one and run side by side: on threads, or on other machines.
 *
 * @param <P> a record that holds all that decides one part's result
 * @param <R> that result
 */
public interface DividedStep<O extends Record, P extends Record, R extends Record> extends Step<O> {
    Class<P> partType();

    R compute(P part, PartContext context) throws IOException;
}
