package org.groundroll.flow.run;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.groundroll.flow.Flow;
import org.groundroll.flow.FlowStep;
import org.groundroll.flow.Version;
import org.groundroll.flow.product.Manifest;
import org.groundroll.input.Setting;
import org.groundroll.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * A run's {@code run.json}. Times are ISO 8601, in UTC.
 *
 * @param input where the survey lies
 * @param settings what the user set, as {@code STAGE.OPTION=VALUE}
 * @param results the key of the product that holds each result, by the result's name
 */
public record RunRecord(
        int format,
        String id,
        String version,
        Status status,
        FlowText flow,
        String input,
        List<String> settings,
        String started,
        @Nullable String finished,
        List<Input> inputs,
        List<String> skipped,
        List<StepRun> steps,
        List<String> findings,
        List<String> warnings,
        Map<String, Result> results,
        @Nullable String error) {
    public static final String FILE = "run.json";

    /** Where a run stands. */
    public enum Status {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        @JsonValue
        public String word() {
            return Words.of(this);
        }

        public boolean hasEnded() {
            return this != QUEUED && this != RUNNING;
        }
    }

    /** The flow as it was when the run was asked for, with the ids of its steps. */
    public record FlowText(String name, String text, List<String> steps) {
        public static FlowText of(Flow flow) {
            return new FlowText(
                    flow.name(),
                    flow.text(),
                    flow.steps().stream().map(FlowStep::id).toList());
        }
    }

    /** A file that the run read. */
    public record Input(String name, long size, String sha256) {}

    /** One step that has finished. See {@link Outcome} for the options. */
    public record StepRun(
            String id,
            String step,
            String product,
            Map<String, JsonNode> options,
            List<String> derived,
            double seconds,
            boolean reused,
            List<String> warnings) {}

    /** A file of a product. */
    public record Result(String product, String file) {}

    public static RunRecord queued(String id, Flow flow, String input, List<Setting> settings) {
        return new RunRecord(
                Manifest.FORMAT,
                id,
                Version.NUMBER,
                Status.QUEUED,
                FlowText.of(flow),
                input,
                settings.stream().map(Setting::text).toList(),
                now(),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                null);
    }

    public RunRecord with(Status next, @Nullable String why) {
        return new RunRecord(
                format,
                id,
                version,
                next,
                flow,
                input,
                settings,
                started,
                next.hasEnded() ? now() : null,
                inputs,
                skipped,
                steps,
                findings,
                warnings,
                results,
                why);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
