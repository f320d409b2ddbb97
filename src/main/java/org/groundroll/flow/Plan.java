package org.groundroll.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundroll.flow.contract.OptionSpec;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Setting;
import org.groundroll.input.Words;

/**
 * A flow with the settings of one run, all checked.
 *
 * @param layers the survey's own settings, then the user's
 */
public record Plan(Flow flow, List<List<Setting>> layers, List<String> warnings) {
    /** A survey's setting that is meant for another flow's step is passed over with a warning. The user's never is. */
    public static Plan of(Flow flow, List<Setting> surveys, List<Setting> users, StepCatalog catalog) {
        List<BadInputException> problems = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<FlowStep> everyStep = catalog.all().stream()
                .map(step -> new FlowStep(step.declaration().name(), step, List.of(), ""))
                .toList();
        for (Setting setting : Stream.concat(surveys.stream(), users.stream()).toList()) {
            if (reaches(setting, flow.steps())) {
                continue;
            }
            if (surveys.contains(setting) && reaches(setting, everyStep)) {
                warnings.add(setting.place() + ": " + setting.target() + "." + setting.option()
                        + " is not used by the flow " + flow.name());
            } else {
                problems.add(unreached(setting, flow));
            }
        }
        List<List<Setting>> layers = List.of(surveys, users);
        for (FlowStep step : flow.steps()) {
            try {
                step.values(layers);
            } catch (BadInputException problem) {
                problems.add(problem);
            }
        }
        if (!problems.isEmpty()) {
            throw BadInputException.of(problems);
        }
        return new Plan(flow, layers, warnings);
    }

    private static boolean reaches(Setting setting, List<FlowStep> steps) {
        return steps.stream().anyMatch(step -> step.isTargetOf(setting) && step.has(setting));
    }

    private static BadInputException unreached(Setting setting, Flow flow) {
        List<FlowStep> targets =
                flow.steps().stream().filter(step -> step.isTargetOf(setting)).toList();
        if (targets.isEmpty()) {
            List<String> known = flow.steps().stream()
                    .flatMap(step -> Stream.of(step.step().declaration().stage(), step.id()))
                    .filter(name -> !name.contains(":"))
                    .distinct()
                    .toList();
            return new BadInputException(
                    setting.place(),
                    "the flow " + flow.name() + " has no stage or step " + Words.quote(setting.target()),
                    Words.suggest(setting.target(), known));
        }
        return new BadInputException(
                setting.place(),
                "in the flow " + flow.name() + ", " + setting.target() + " has no option "
                        + Words.quote(setting.option()),
                Words.suggest(
                        setting.option(),
                        targets.stream()
                                .flatMap(step -> step.options().stream())
                                .map(OptionSpec::name)
                                .distinct()
                                .toList()));
    }
}
