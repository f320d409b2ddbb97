package org.groundroll.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A survey's {@code survey.yaml}.
 *
 * @param files the records that make the survey complete, in the order in which they were shot
 * @param geometry the short form of a regular geometry, which the loader reads
 */
public record SurveyFile(
        @Nullable String flow,
        List<Setting> settings,
        List<String> files,
        @Nullable YamlNode geometry) {
    public static final String NAME = "survey.yaml";

    public static Optional<InputFile> in(InputFolder folder) {
        return folder.find(NAME).or(() -> folder.find("survey.yml"));
    }

    /** What the folder's survey.yaml says, which is nothing where there is none. */
    public static SurveyFile of(InputFolder folder) throws IOException {
        Optional<InputFile> file = in(folder);
        if (file.isEmpty()) {
            return new SurveyFile(null, List.of(), List.of(), null);
        }
        YamlNode root = file.get().yaml(folder.names()).allow("flow", "set", "files", "geometry");
        List<Setting> settings = new ArrayList<>();
        root.items("set").forEach(item -> collect("", item, settings));
        return new SurveyFile(
                root.find("flow").map(YamlNode::text).orElse(null),
                settings,
                root.items("files").stream().map(YamlNode::text).toList(),
                root.find("geometry").orElse(null));
    }

    /** Takes {@code bin.spacing: 10}, {@code bin: {spacing: 10}} and {@code - bin.spacing=10} alike. */
    private static void collect(String prefix, YamlNode node, List<Setting> settings) {
        if (node.mapping() != null) {
            node.entries()
                    .forEach((key, value) -> collect(prefix.isEmpty() ? key : prefix + "." + key, value, settings));
        } else {
            String value = node.items().stream().map(YamlNode::text).collect(Collectors.joining(","));
            settings.add(Setting.parse(prefix.isEmpty() ? value : prefix + "=" + value, node.place()));
        }
    }
}
