package org.groundroll.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One file of a survey, wherever it lies. It is only ever read. */
public final class InputFile {
    private static final int MAX_TEXT_BYTES = 128 << 20;

    /** Opens the file's bytes. */
    public interface Opener {
        ByteSource open() throws IOException;
    }

    /** Remembers hashes, for files that are slow to read and whose store vouches that they have not changed. */
    public interface Hashes {
        String of(InputFile file) throws IOException;
    }

    private static final Hashes BY_READING = InputFile::hashByReading;

    private final Hashes hashes;
    private final String name;
    private final long size;
    private final Opener opener;
    private @Nullable String sha256;

    /** @param name the path inside the survey, with forward slashes */
    public InputFile(String name, long size, Opener opener) {
        this(name, size, opener, BY_READING);
    }

    public InputFile(String name, long size, Opener opener, Hashes hashes) {
        this.hashes = hashes;
        this.name = Normalizer.normalize(name, Normalizer.Form.NFC);
        this.size = size;
        this.opener = opener;
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content.length, () -> ByteSource.of(content));
    }

    public static InputFile of(String name, Path path) throws IOException {
        return new InputFile(name, Files.size(path), () -> ByteSource.of(path));
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String baseName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    public long size() {
        return size;
    }

    public ByteSource open() throws IOException {
        try {
            return opener.open();
        } catch (AccessDeniedException e) {
            throw new BadInputException(name, "there is no permission to read it", "Change its permissions");
        }
    }

    public synchronized String sha256() {
        if (sha256 == null) {
            try {
                sha256 = hashes.of(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sha256;
    }

    public String hashByReading() throws IOException {
        try (ByteSource source = open()) {
            return Sha256.of(source);
        }
    }

    /** The whole of a text file. See {@link TextDecoder#decode(byte[], Collection)} for the expected words. */
    public String text(Collection<String> expected) throws IOException {
        if (size > MAX_TEXT_BYTES) {
            throw new BadInputException(
                    name, "it is larger than the 128 MiB allowed for text", "Split it, or use a binary format");
        }
        try (ByteSource source = open()) {
            return TextDecoder.decode(source.read(0, (int) size).array(), expected);
        }
    }

    public YamlNode yaml(Collection<String> expected) throws IOException {
        if (size > Yaml.MAX_BYTES) {
            throw new BadInputException(
                    name, "it is larger than the 1 MiB allowed for YAML", "Move long lists to a CSV table");
        }
        return Yaml.parse(name, text(expected));
    }
}
