package org.groundroll.cli;

import java.util.List;
import org.groundroll.flow.contract.OptionSpec;
import org.groundroll.flow.contract.StepInfo;
import org.groundroll.input.Words;

/** The steps' declarations as help and as the reference page. */
final class StepReference {
    private StepReference() {}

    static String text(StepInfo step) {
        StringBuilder text = new StringBuilder("seis:" + step.name() + "\n  " + step.summary() + "\n  "
                + products(step).replace("`", "") + "\n");
        for (OptionSpec option : step.options()) {
            text.append(Words.format(
                    "%n  %s.%s%s%n      %s.%n      Takes %s. Default: %s.%n",
                    step.stage(),
                    option.name(),
                    option.unit().isEmpty() ? "" : " (" + option.unit() + ")",
                    option.help(),
                    option.range(),
                    option.defaultText()));
        }
        return text.toString();
    }

    static String markdown(List<StepInfo> steps) {
        StringBuilder page = new StringBuilder("""
                # Steps

                This page is the output of `./groundroll steps --markdown`. Set an option in a [flow](flows.md), in `survey.yaml`, or with
                `--set STAGE.OPTION=VALUE`. The value `auto` asks for the default. `run.json` records what each default came to.
                """);
        for (StepInfo step : steps) {
            page.append("\n## `seis:")
                    .append(step.name())
                    .append("`\n\n")
                    .append(step.summary())
                    .append(step.names().size() > 1 ? " `seis:" + step.stage() + "` means this step." : "")
                    .append("\n");
            page.append(products(step).isEmpty() ? "" : "\n" + products(step) + "\n");
            page.append(
                    step.options().isEmpty()
                            ? ""
                            : "\n| option | meaning | unit | takes | default |\n| --- | --- | --- | --- | --- |\n");
            step.options()
                    .forEach(option -> page.append(String.join(
                            " | ",
                            "| `" + option.name() + "`",
                            option.help(),
                            option.unit(),
                            option.range(),
                            option.defaultText() + " |\n")));
        }
        return page.toString();
    }

    private static String products(StepInfo step) {
        return (kinds("Needs", step.needs())
                        + kinds("Uses, if they are there,", step.uses())
                        + kinds("Makes", step.makes()))
                .strip();
    }

    private static String kinds(String verb, List<String> kinds) {
        return kinds.isEmpty() ? "" : verb + " `" + String.join("`, `", kinds) + "`. ";
    }
}
