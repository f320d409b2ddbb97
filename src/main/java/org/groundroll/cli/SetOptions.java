package org.groundroll.cli;

import java.util.ArrayList;
import java.util.List;
import org.groundroll.input.Setting;
import org.groundroll.input.Words;
import picocli.CommandLine;

/** The {@code --set} flag. */
final class SetOptions {
    @CommandLine.Option(
            names = "--set",
            paramLabel = "STAGE.OPTION=VALUE",
            description = "Sets an option in every step of a stage, or in the one step that has that id.")
    private List<String> typed = new ArrayList<>();

    List<Setting> settings() {
        return typed.stream()
                .map(text -> Setting.parse(text, "--set " + Words.printable(text)))
                .toList();
    }
}
