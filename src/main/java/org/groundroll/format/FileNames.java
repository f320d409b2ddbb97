package org.groundroll.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.groundroll.input.Words;

/** Matches the file names that a user typed in a table with the survey's files. */
public final class FileNames {
    private final InputFolder folder;
    private final Map<String, Optional<InputFile>> matches = new HashMap<>();

    public FileNames(InputFolder folder) {
        this.folder = folder;
    }

    /** The file of that path or, failing that, the only one of that name in any folder. */
    public Optional<InputFile> match(String typed, String place) {
        return matches.computeIfAbsent(
                typed,
                name -> folder.find(name).or(() -> {
                    String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
                    List<InputFile> same = folder.files().stream()
                            .filter(file -> file.baseName().equalsIgnoreCase(base))
                            .toList();
                    if (same.size() > 1) {
                        throw new BadInputException(
                                place,
                                Words.quote(name) + " may be "
                                        + Words.some(same.stream()
                                                .map(InputFile::name)
                                                .toList()),
                                "Give its path inside the survey");
                    }
                    return same.stream().findFirst();
                }));
    }

    public InputFile require(String typed, String place) {
        return match(typed, place)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "the survey has no file " + Words.quote(typed),
                        Words.suggest(typed, folder.names().stream().limit(50).toList())));
    }
}
