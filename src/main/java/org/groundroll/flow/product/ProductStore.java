package org.groundroll.flow.product;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundroll.input.Sha256;
import org.groundroll.store.ObjectStore;

/** Products by key. Two writers of one key write the same bytes, so they need no lock. */
public final class ProductStore {
    public static final String PREFIX = "products/";
    public static final String MANIFEST = "manifest.json";

    private final ObjectStore objects;

    public ProductStore(ObjectStore objects) {
        this.objects = objects;
    }

    /** The key of what a step makes from a recipe, which holds everything that decides the result. */
    public static String key(String step, int version, Object recipe) {
        return Sha256.of(Json.bytes(List.of(Manifest.FORMAT, step, version, recipe)))
                .substring(0, 32);
    }

    static String folder(String key) {
        return PREFIX + key.substring(0, 2) + "/" + key + "/";
    }

    public ObjectStore objects() {
        return objects;
    }

    public ProductWriter create(String key, String step) {
        return new ProductWriter(objects, key, step);
    }

    /** The product, if its manifest is there. */
    public Optional<Product> find(String key) throws IOException {
        Optional<byte[]> bytes = key.matches("[0-9a-f]{32}") ? objects.read(folder(key) + MANIFEST) : Optional.empty();
        try {
            Manifest manifest = bytes.isEmpty() ? null : Json.MAPPER.readValue(bytes.get(), Manifest.class);
            return manifest == null || manifest.format() != Manifest.FORMAT
                    ? Optional.empty()
                    : Optional.of(new Product(objects, manifest));
        } catch (JacksonException cutShortByPowerLoss) {
            return Optional.empty();
        }
    }

    /** The product, if it and its parts still have all their files. */
    public Optional<Product> findWhole(String key) throws IOException {
        Optional<Product> product = find(key);
        if (product.isEmpty()) {
            return product;
        }
        Map<String, Long> sizes = objects.list(folder(key)).stream()
                .collect(Collectors.toMap(ObjectStore.Entry::key, ObjectStore.Entry::size));
        Manifest manifest = product.get().manifest();
        boolean whole = manifest.files().entrySet().stream()
                .allMatch(file -> sizes.getOrDefault(folder(key) + file.getKey(), -1L)
                        == file.getValue().size());
        for (String part : manifest.parts()) {
            whole = whole && findWhole(part).isPresent();
        }
        return whole ? product : Optional.empty();
    }

    public Product get(String key) throws IOException {
        return find(key)
                .orElseThrow(() -> new NoSuchFileException(
                        objects.location(folder(key)),
                        null,
                        "this product has been pruned from the store. Run the flow again"));
    }
}
