package org.groundroll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.groundroll.flow.contract.StepInfo;
import org.groundroll.flow.product.Json;
import org.groundroll.input.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "steps", description = "Lists the steps, or the options of one step or stage.")
final class StepsCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A step, such as bin:midpoint, or a stage, such as transform.")
    private @Nullable String name;

    @CommandLine.Option(names = "--markdown", description = "Prints the reference page.")
    private boolean markdown;

    @CommandLine.Option(names = "--schema", description = "Prints a JSON Schema of flow files, for an editor.")
    private boolean schema;

    StepsCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        return host.withSteps(catalog -> {
            List<StepInfo> all = catalog.all().stream().map(StepInfo::of).toList();
            if (markdown || schema) {
                host.out()
                        .print(
                                markdown
                                        ? StepReference.markdown(all)
                                        : new String(Json.pretty(FlowSchema.of(all)), UTF_8));
            } else if (name == null) {
                all.forEach(step -> host.out().println(Words.format("seis:%-26s %s", step.name(), step.summary())));
            } else {
                String stage = name.replaceFirst("^seis:", "");
                List<StepInfo> ofStage =
                        all.stream().filter(step -> step.stage().equals(stage)).toList();
                (ofStage.isEmpty() ? List.of(StepInfo.of(catalog.require(name, "NAME"))) : ofStage)
                        .forEach(step -> host.out().println(StepReference.text(step)));
            }
            return 0;
        });
    }
}
