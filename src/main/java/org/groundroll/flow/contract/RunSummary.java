package org.groundroll.flow.contract;

import java.util.List;
import java.util.Map;

/**
 * The run so far, for a step that summarizes it. It holds no times, so that the summary can be cached too.
 *
 * @param inputs the hash of each file that was read, by name
 * @param skipped the files that no step read
 */
public record RunSummary(
        String version,
        String flow,
        String description,
        String survey,
        Map<String, String> inputs,
        List<String> skipped,
        List<Made> steps) {
    /** One step's product. */
    public record Made(String id, String step, String product) {}
}
