package org.groundroll.cli;

import java.nio.file.InvalidPathException;
import java.util.stream.Stream;
import org.groundroll.flow.Version;
import org.groundroll.flow.run.Failures;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top of the command line, and its exit statuses. */
@Command(
        name = "groundroll",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = GroundrollCommand.Release.class,
        description = "Turns seismic shot records into answers about the shallow ground.")
public final class GroundrollCommand {
    private static final int BAD_INPUT = 2;

    /** Answers {@code --version}. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"groundroll " + Version.NUMBER};
        }
    }

    /** Runs a command, and returns 0 when it is done, 2 for bad input or usage, and 1 for anything else. */
    public static int execute(Host host, String... arguments) {
        CommandLine cli = new CommandLine(new GroundrollCommand());
        Stream.of(
                        new RunCommand(host),
                        new InspectCommand(host),
                        new FlowsCommand(host),
                        new StepsCommand(host),
                        new CheckCommand(host),
                        new SimulateCommand(host),
                        new ServeCommand(host),
                        new ProductsCommand(host),
                        new PruneCommand(host),
                        new CompletionCommand(host))
                .forEach(cli::addSubcommand);
        cli.getCommandSpec()
                .usageMessage()
                .footer(
                        "",
                        "Start with:  groundroll run attenuation samples/line --out results",
                        "Exit status: 0 done, 2 bad input or usage, 1 anything else.");
        cli.setOut(host.out()).setErr(host.err()).setExpandAtFiles(false).setUsageHelpWidth(100);
        cli.setParameterExceptionHandler((problem, given) -> {
            host.err().println("error: " + Words.printable(String.valueOf(problem.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, host.err());
            host.err()
                    .println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        });
        cli.setExecutionExceptionHandler((failure, command, parsed) -> report(host, failure));
        if (arguments.length == 0) {
            cli.usage(host.err());
            return BAD_INPUT;
        }
        try {
            return cli.execute(arguments);
        } catch (OutOfMemoryError e) {
            return report(host, e);
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private static int report(Host host, Throwable failure) {
        Throwable cause = Failures.cause(failure);
        if (cause instanceof InvalidPathException path) {
            cause = new BadInputException(
                    Words.quote(path.getInput()),
                    "this is not a path",
                    "Check it, and use a UTF-8 locale for letters outside ASCII");
        }
        Failures.message(cause).lines().forEach(line -> host.err().println("error: " + line));
        if (host.environment().get("GROUNDROLL_DEBUG").isPresent()) {
            failure.printStackTrace(host.err());
        }
        return cause instanceof BadInputException ? BAD_INPUT : 1;
    }
}
