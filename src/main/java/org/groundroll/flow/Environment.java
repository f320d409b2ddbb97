package org.groundroll.flow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.flow.product.ProductStore;
import org.groundroll.flow.run.Failures;
import org.groundroll.input.BadInputException;
import org.groundroll.store.FolderStore;
import org.groundroll.store.ObjectStore;

/** The operator's settings, which come from environment variables. */
public record Environment(Map<String, String> variables) {
    public Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** The operator's own flows, and then the shipped ones. */
    public FlowLibrary flows(StepCatalog catalog) {
        Path shipped = Path.of(System.getProperty("groundroll.home", "")).resolve("flows");
        return new FlowLibrary(
                Stream.concat(get("GROUNDROLL_FLOWS").map(Path::of).stream(), Stream.of(shipped))
                        .toList(),
                catalog);
    }

    /** The product store, checked. */
    public ProductStore store() {
        String location = get("GROUNDROLL_STORE")
                .orElseGet(() -> cacheFolder().resolve("groundroll").toString());
        return new ProductStore(writable(location, "Set GROUNDROLL_STORE to a place that you can write to"));
    }

    public ObjectStore writable(String location, String cure) {
        ObjectStore store = open(location);
        try {
            store.check();
        } catch (IOException e) {
            throw new BadInputException(
                    location, "it cannot be written to (" + Failures.message(e).replaceFirst("\\.$", "") + ")", cure);
        }
        return store;
    }

    public ObjectStore open(String location) {
        return new FolderStore(Path.of(location));
    }

    public OpenSurvey survey(String location) throws IOException {
        return OpenSurvey.at(Path.of(location));
    }

    private Path cacheFolder() {
        Path home = Path.of(get("HOME").orElse(System.getProperty("user.home")));
        Path usual = System.getProperty("os.name").startsWith("Mac")
                ? home.resolve("Library/Caches")
                : home.resolve(".cache");
        return get("XDG_CACHE_HOME").or(() -> get("LOCALAPPDATA")).map(Path::of).orElse(usual);
    }
}
