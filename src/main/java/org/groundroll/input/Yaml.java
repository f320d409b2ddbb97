package org.groundroll.input;

import java.util.LinkedHashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads YAML as plain data that remembers its lines. No tag builds an object and nothing is interpolated. */
public final class Yaml {
    public static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 40;
    private static final int MAX_NODES = 200_000;

    private final String file;
    private int nodes;

    private Yaml(String file) {
        this.file = file;
    }

    public static YamlNode parse(String file, String text) {
        if (text.length() > MAX_BYTES) {
            throw new BadInputException(
                    file, "it is larger than the 1 MiB allowed for YAML", "Move long lists to a CSV table");
        }
        try {
            LoadSettings settings = LoadSettings.builder().setLabel(file).build();
            Yaml yaml = new Yaml(file);
            // The composer recurses, so depth is bounded on the flat stream of events first.
            int depth = 0;
            for (Event event : new Parse(settings).parseString(text)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                yaml.checkSize(depth);
            }
            return new Compose(settings)
                    .composeString(text)
                    .map(root -> yaml.convert(root, 0, line(root)))
                    .orElse(new YamlNode(file, 1, "", null, null));
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            boolean tab = text.lines().skip(line - 1L).limit(1).anyMatch(l -> l.matches(" *\t.*"));
            throw new BadInputException(
                    file + ", line " + line,
                    "this is not valid YAML (" + (tab ? "a tab indents the line" : e.getProblem()) + ")",
                    tab ? "Indent with spaces" : "Check the indentation, the quotes, and the space after each colon");
        } catch (YamlEngineException e) {
            throw new BadInputException(
                    file, "this is not valid YAML (" + e.getMessage() + ")", "Save it as plain text");
        }
    }

    private void checkSize(int depth) {
        if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
            throw new BadInputException(
                    file,
                    "it nests more than " + MAX_DEPTH + " deep or expands to more than " + MAX_NODES + " values",
                    "Flatten it and write out its aliases");
        }
    }

    private YamlNode convert(Node node, int depth, int line) {
        checkSize(depth);
        if (node instanceof SequenceNode sequence) {
            return new YamlNode(
                    file,
                    line,
                    null,
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1, line(item)))
                            .toList(),
                    null);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                int keyLine = line(entry.getKeyNode());
                YamlNode key = convert(entry.getKeyNode(), depth + 1, keyLine);
                if (entries.put(key.text(), convert(entry.getValueNode(), depth + 1, keyLine)) != null) {
                    throw key.problem(Words.quote(key.text()) + " is given twice", "Keep one of the two");
                }
            }
            return new YamlNode(file, line, null, null, entries);
        }
        return new YamlNode(file, line, node instanceof ScalarNode scalar ? scalar.getValue() : "", null, null);
    }

    private static int line(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }
}
