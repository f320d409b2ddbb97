package org.groundroll.flow.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What a step had to say about a product, which is said again whenever the product is reused.
 *
 * @param options every option's effective value
 * @param derived the options whose value was taken from the survey
 * @param inputs the key of each product that was read, by kind
 * @param results the files that go to the user's output folder
 * @param facts numbers on which a flow can branch
 */
public record Outcome(
        Map<String, JsonNode> options,
        List<String> derived,
        Map<String, String> inputs,
        List<String> results,
        Map<String, Double> facts,
        List<String> findings,
        List<String> warnings) {
    /** What some steps found, the last step's first, since that is the answer that the flow was run for. */
    public static List<String> findings(List<Outcome> steps) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> steps.get(steps.size() - 1 - i))
                .flatMap(step -> step.findings().stream())
                .distinct()
                .toList();
    }

    public static Outcome empty() {
        return new Outcome(
                new LinkedHashMap<>(),
                new ArrayList<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }
}
