package org.groundroll.flow.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
