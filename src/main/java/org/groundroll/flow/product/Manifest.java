package org.groundroll.flow.product;

import java.util.List;
import java.util.Map;

/**
 * The small file, written last, that makes a product count.
 *
 * @param format the version of the stored formats
 * @param parts the keys of the products that this one was divided into
 */
public record Manifest(
        int format, String key, String step, Map<String, StoredFile> files, List<String> parts, Outcome outcome) {
    public static final int FORMAT = 1;

    /** What proves a stored file whole. */
    public record StoredFile(long size, String sha256) {}
}
