package org.groundroll.flow.contract;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * One declared option, as help and forms show it.
 *
 * @param type number, integer, boolean or string
 * @param choices the words allowed, where there are only some
 */
public record OptionSpec(
        String name,
        String type,
        String unit,
        @JsonProperty("default") @Nullable String fallback,
        String otherwise,
        @Nullable Double minimum,
        @Nullable Double exclusiveMinimum,
        @Nullable Double maximum,
        List<String> choices,
        String help) {
    static OptionSpec of(RecordComponent component) {
        Option option =
                Objects.requireNonNull(component.getAnnotation(Option.class), () -> component + " lacks @Option");
        Class<?> java = component.getType();
        String type = java == double.class || java == Double.class
                ? "number"
                : java == int.class || java == Integer.class ? "integer" : java == boolean.class ? "boolean" : "string";
        List<String> choices = java.isEnum()
                ? Stream.of(java.getEnumConstants())
                        .map(constant -> Words.of((Enum<?>) constant))
                        .toList()
                : java == boolean.class ? List.of("true", "false") : List.of();
        return new OptionSpec(
                component.getName(),
                type,
                option.unit(),
                option.value().isEmpty() ? null : option.value(),
                option.otherwise(),
                finite(option.min()),
                finite(option.above()),
                finite(option.max()),
                choices,
                option.help());
    }

    private static @Nullable Double finite(double limit) {
        return Double.isFinite(limit) ? limit : null;
    }

    /** What is allowed, in words. */
    public String range() {
        if (!choices.isEmpty()) {
            return String.join(", ", choices);
        }
        String low = minimum != null
                ? "from " + Numbers.text(minimum)
                : exclusiveMinimum != null ? "above " + Numbers.text(exclusiveMinimum) : "";
        String limits =
                (low + (maximum == null ? "" : (minimum == null ? " up to " : " to ") + Numbers.text(maximum))).strip();
        return type.equals("string")
                ? "text"
                : ((type.equals("integer") ? "a whole number " : "a number ") + limits).strip();
    }

    /** The default, in words. */
    public String defaultText() {
        return fallback != null ? fallback : otherwise;
    }

    /** Checks a typed value. Nothing, or the word auto, asks for the default. */
    public JsonNode parse(String typed, String place) {
        String text = typed.isBlank() || typed.strip().equalsIgnoreCase("auto") ? fallback : typed.strip();
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (text == null) {
            return json.nullNode();
        }
        if (!choices.isEmpty()) {
            String word = type.equals("boolean")
                    ? text.replaceAll("(?i)^(yes|on)$", "true").replaceAll("(?i)^(no|off)$", "false")
                    : text;
            String choice = choices.stream()
                    .filter(word::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            place, name + " cannot be " + Words.quote(text), "Use one of " + range()));
            return type.equals("boolean") ? json.booleanNode(choice.equals("true")) : json.textNode(choice);
        }
        if (type.equals("string")) {
            return json.textNode(text);
        }
        double value = Numbers.typed(text, place + " (" + name + ")");
        boolean whole = value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE;
        if ((minimum != null && value < minimum)
                || (exclusiveMinimum != null && value <= exclusiveMinimum)
                || (maximum != null && value > maximum)
                || (type.equals("integer") && !whole)) {
            throw new BadInputException(
                    place, name + " cannot be " + text, "Give " + range() + (unit.isEmpty() ? "" : ", in " + unit));
        }
        return number(value);
    }

    /** 10 and 10.0 are one value, and must make one key. */
    public static JsonNode number(double value) {
        return value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode(value);
    }
}
