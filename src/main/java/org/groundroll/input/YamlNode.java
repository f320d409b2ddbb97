package org.groundroll.input;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file: text, a list or a mapping. Asking for what it is not raises an error that names its line. */
public record YamlNode(
        String file,
        int line,
        @Nullable String scalar,
        @Nullable List<YamlNode> sequence,
        @Nullable Map<String, YamlNode> mapping) {
    public String place() {
        return file + ", line " + line;
    }

    public BadInputException problem(String cause, String cure) {
        return new BadInputException(place(), cause, cure);
    }

    public boolean isEmpty() {
        return scalar != null && (scalar.isBlank() || scalar.equals("null") || scalar.equals("~"));
    }

    public String text() {
        if (scalar == null) {
            throw problem("a single value is needed here, not a list or a mapping", "Write one value");
        }
        // A word processor's quotes are not YAML's, and would stay in the value.
        return scalar.strip().replaceAll("^[\u201C\u201E\u2018](.*)[\u201D\u201C\u2019]$", "$1");
    }

    public double number() {
        return Numbers.typed(text(), place());
    }

    public double positive() {
        double value = number();
        if (value <= 0) {
            throw problem(text() + " is not above zero", "Give a positive number");
        }
        return value;
    }

    public int whole(int least, int most) {
        double value = number();
        if (value != Math.rint(value) || value < least || value > most) {
            throw problem(text() + " is not a whole number from " + least + " to " + most, "Give one in that range");
        }
        return (int) value;
    }

    public <E extends Enum<E>> E constant(Class<E> type) {
        return Words.constant(type, text(), place());
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<YamlNode> items() {
        return sequence != null ? sequence : isEmpty() ? List.of() : List.of(this);
    }

    public Map<String, YamlNode> entries() {
        if (mapping == null && !isEmpty()) {
            throw problem(
                    "names with values are needed here", "Write each as 'name: value', with a space after the colon");
        }
        return mapping == null ? Map.of() : mapping;
    }

    /** Refuses any key but these, whatever its case. */
    public YamlNode allow(String... keys) {
        Set<String> seen = new HashSet<>();
        entries().forEach((key, value) -> {
            if (Stream.of(keys).noneMatch(key::equalsIgnoreCase)) {
                throw value.problem(Words.quote(key) + " is not known here", Words.suggest(key, List.of(keys)));
            }
            if (!seen.add(key.toLowerCase(Locale.ROOT))) {
                throw value.problem(Words.quote(key) + " is given twice", "Keep one of the two");
            }
        });
        return this;
    }

    public Optional<YamlNode> find(String key) {
        return entries().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                .map(Map.Entry::getValue)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> problem(Words.quote(key) + " is missing", "Add it"));
    }

    public double number(String key, double fallback) {
        return find(key).map(YamlNode::number).orElse(fallback);
    }

    public List<YamlNode> items(String key) {
        return find(key).map(YamlNode::items).orElse(List.of());
    }
}
