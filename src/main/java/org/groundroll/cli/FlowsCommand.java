package org.groundroll.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.groundroll.flow.FlowLibrary;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Words;
import picocli.CommandLine.Command;

@Command(name = "flows", description = "Lists the flows. GROUNDROLL_FLOWS names a folder of your own.")
final class FlowsCommand implements Callable<Integer> {
    private final Host host;

    FlowsCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        return host.withSteps(catalog -> {
            FlowLibrary library = host.environment().flows(catalog);
            for (String name : library.files().keySet()) {
                String description;
                try {
                    description = library.named(name, name).description();
                } catch (BadInputException broken) {
                    description = "(has errors: see 'groundroll check " + name + "')";
                }
                host.out().println(Words.format("%-14s %s", name, description));
            }
            host.err()
                    .println("To change one, copy its file from "
                            + library.folders()
                                    .get(library.folders().size() - 1)
                                    .toAbsolutePath() + " and give the copy to 'run'.");
            return 0;
        });
    }
}
