package org.groundroll.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundroll.flow.contract.OptionSpec;
import org.groundroll.flow.contract.StepInfo;
import org.groundroll.flow.product.Json;

/** A JSON Schema that lets an editor complete and check the {@code seis:} steps of a flow, at any depth. */
final class FlowSchema {
    private FlowSchema() {}

    static JsonNode of(List<StepInfo> steps) {
        ObjectNode schema = Json.MAPPER
                .createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Groundroll flow");
        schema.putObject("items").put("$ref", "#");
        schema.putObject("additionalProperties").put("$ref", "#");
        schema.putObject("properties").putObject("to").put("$ref", "#/definitions/to");
        ObjectNode definitions = schema.putObject("definitions");
        ArrayNode uris = definitions.putObject("uri").putArray("anyOf");
        ArrayNode names = uris.addObject().putArray("enum");
        uris.addObject().put("type", "string").put("pattern", "^(?!seis:[^?]*$)");
        ArrayNode forms = definitions.putObject("to").putArray("anyOf");
        forms.addObject().put("$ref", "#/definitions/uri");
        ObjectNode endpoint = forms.addObject().put("type", "object");
        endpoint.withObjectProperty("properties").putObject("uri").put("$ref", "#/definitions/uri");
        for (StepInfo step : steps) {
            ObjectNode rule = endpoint.withArrayProperty("allOf").addObject();
            ArrayNode own = rule.putObject("if")
                    .putObject("properties")
                    .putObject("uri")
                    .putArray("enum");
            step.names().forEach(name -> Stream.of(names, own).forEach(list -> list.add("seis:" + name)));
            ObjectNode options = rule.putObject("then")
                    .putObject("properties")
                    .putObject("parameters")
                    .put("additionalProperties", false)
                    .putObject("properties");
            step.options().forEach(option -> describe(option, options.putObject(option.name())));
        }
        return schema;
    }

    private static void describe(OptionSpec option, ObjectNode into) {
        into.put(
                "description",
                option.help() + (option.unit().isEmpty() ? "" : " (" + option.unit() + ")") + ". Default: "
                        + option.defaultText());
        ArrayNode forms = into.putArray("anyOf");
        ObjectNode value = forms.addObject().put("type", option.type());
        forms.addObject().put("const", "auto");
        if (option.type().equals("string")) {
            option.choices().forEach(choice -> value.withArrayProperty("enum").add(choice));
        }
        Optional.ofNullable(option.minimum()).ifPresent(limit -> value.put("minimum", limit));
        Optional.ofNullable(option.exclusiveMinimum()).ifPresent(limit -> value.put("exclusiveMinimum", limit));
        Optional.ofNullable(option.maximum()).ifPresent(limit -> value.put("maximum", limit));
    }
}
