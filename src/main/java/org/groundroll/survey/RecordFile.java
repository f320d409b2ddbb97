package org.groundroll.survey;

import org.jspecify.annotations.Nullable;

/**
 * A file that holds samples.
 *
 * @param product the key of the stored product that holds the file, or null for one of the survey's own
 */
public record RecordFile(
        String name, String sha256, @Nullable String product) {}
