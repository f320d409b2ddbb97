package org.groundroll.flow.contract;

import java.io.IOException;
import java.util.List;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;

/**
 * One step of a flow. A bean that implements this is all that a new step needs.
 *
 * @param <O> a record whose components are marked with {@link Option}
 */
public interface Step<O extends Record> {
    Declaration<O> declaration();

    /** Must depend on nothing but the options, the declared inputs and the files from {@link #reads}, since it is cached by them. */
    void run(O options, StepContext context) throws IOException;

    /** The survey's own files that the step reads. Records that it reaches through a loaded survey need no mention. */
    default List<InputFile> reads(O options, InputFolder folder) throws IOException {
        return List.of();
    }
}
