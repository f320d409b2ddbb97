package org.groundroll.flow.product;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.groundroll.input.Sha256;
import org.groundroll.store.ObjectStore;

/** A finished product in the store. */
public final class Product {
    private final ObjectStore objects;
    private final Manifest manifest;

    Product(ObjectStore objects, Manifest manifest) {
        this.objects = objects;
        this.manifest = manifest;
    }

    public Manifest manifest() {
        return manifest;
    }

    public String key() {
        return manifest.key();
    }

    public boolean has(String file) {
        return manifest.files().containsKey(file);
    }

    /** Where other tools find one of its files. */
    public String location(String file) {
        return objects.location(ProductStore.folder(key()) + file);
    }

    /** A file's content, checked against its hash. A product found damaged stops counting, so that the next run makes it again. */
    public byte[] read(String file) throws IOException {
        Manifest.StoredFile stored = manifest.files().get(file);
        if (stored == null) {
            throw new NoSuchFileException(location(file));
        }
        Optional<byte[]> bytes = objects.read(ProductStore.folder(key()) + file)
                .filter(content -> Sha256.of(content).equals(stored.sha256()));
        if (bytes.isEmpty()) {
            objects.delete(ProductStore.folder(key()) + ProductStore.MANIFEST);
            throw new IOException(
                    location(file) + " was changed or removed in the store. Run again, and it will be made anew");
        }
        return bytes.get();
    }

    public <T> T read(String name, Class<T> type) throws IOException {
        return RecordCodec.read(this, name, type);
    }

    public InputStream open(String file) throws IOException {
        return objects.open(ProductStore.folder(key()) + file);
    }
}
