package org.groundroll.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.groundroll.flow.Environment;
import org.groundroll.flow.contract.StepCatalog;

/** What a command gets from the process that it runs in. */
public interface Host {
    /** Work that needs the steps, and returns an exit status. */
    interface Job {
        int run(StepCatalog catalog) throws IOException;
    }

    PrintWriter out();

    PrintWriter err();

    Environment environment();

    /** Whether a person is watching standard error, so that a line can be rewritten. */
    boolean isTerminal();

    /** Finds the step beans and runs a job with them. Commands that need no steps never pay for this. */
    int withSteps(Job job) throws IOException;
}
