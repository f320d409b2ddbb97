package org.groundroll.flow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundroll.flow.contract.OptionSpec;
import org.groundroll.flow.contract.Options;
import org.groundroll.flow.contract.Step;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Setting;
import org.groundroll.input.Words;

/**
 * One {@code seis:} step where it stands in a flow.
 *
 * @param id its Camel id, or its name where it has none
 * @param parameters the options that the flow gives it
 */
public record FlowStep(String id, Step<?> step, List<Setting> parameters, String place) {
    public List<OptionSpec> options() {
        return Options.of(step.declaration().options());
    }

    /** Whether a setting from outside the flow is addressed to this step, whether or not the step has the option. */
    boolean isTargetOf(Setting setting) {
        return isNamedBy(setting)
                || setting.target().equalsIgnoreCase(step.declaration().stage());
    }

    private boolean isNamedBy(Setting setting) {
        return !setting.target().equalsIgnoreCase(step.declaration().stage())
                && (setting.target().equals(id)
                        || setting.target().equals(step.declaration().name()));
    }

    boolean has(Setting setting) {
        return options().stream().anyMatch(option -> option.name().equalsIgnoreCase(setting.option()));
    }

    /**
     * Every option's checked value.
     *
     * @param layers settings from outside the flow. A later layer wins, and within a layer an id wins over a stage
     */
    public Map<String, JsonNode> values(List<List<Setting>> layers) {
        List<Setting> settings = new ArrayList<>(parameters);
        for (List<Setting> layer : layers) {
            layer.stream()
                    .filter(setting -> isTargetOf(setting) && has(setting))
                    .sorted(Comparator.comparing(this::isNamedBy))
                    .forEach(settings::add);
        }
        List<OptionSpec> options = options();
        Map<String, JsonNode> values = new LinkedHashMap<>();
        options.forEach(option -> values.put(option.name(), option.parse("", place)));
        for (Setting setting : settings) {
            OptionSpec option = options.stream()
                    .filter(known -> known.name().equalsIgnoreCase(setting.option()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            setting.place(),
                            "seis:" + step.declaration().name() + " has no option " + Words.quote(setting.option()),
                            Words.suggest(setting.option(), values.keySet())));
            values.put(option.name(), option.parse(setting.value(), setting.place()));
        }
        try {
            Options.build(step.declaration().options(), values);
        } catch (BadInputException together) {
            String last = settings.isEmpty()
                    ? place
                    : settings.get(settings.size() - 1).place();
            throw new BadInputException(last + ": " + together.getMessage());
        }
        return values;
    }
}
