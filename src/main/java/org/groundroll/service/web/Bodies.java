package org.groundroll.service.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.groundroll.flow.product.Json;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Setting;
import org.groundroll.input.Words;
import org.jspecify.annotations.Nullable;

/** Reads requests' JSON, within a limit and with no field unaccounted for. */
final class Bodies {
    private static final int MAX_BYTES = 1 << 20;

    private Bodies() {}

    static <T> T read(InputStream body, Class<T> type) throws IOException {
        byte[] bytes = body.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Problem.Refusal(413, "A request's JSON may be 1 MiB at most.");
        }
        try {
            T value = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(bytes.length == 0 ? new byte[] {'{', '}'} : bytes, type);
            return Optional.ofNullable(value)
                    .orElseThrow(() -> new Problem.Refusal(400, "The body is not a JSON object."));
        } catch (UnrecognizedPropertyException e) {
            throw new BadInputException(
                    "the request",
                    Words.quote(e.getPropertyName()) + " is not one of its fields",
                    Words.suggest(
                            e.getPropertyName(),
                            e.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .toList()));
        } catch (JacksonException e) {
            throw new Problem.Refusal(400, "The body is not the JSON that /q/openapi describes.");
        }
    }

    /** Settings as a request gives them: {@code {"bin.spacing": 10}}. */
    static List<Setting> settings(@Nullable Map<String, String> set) {
        return set == null
                ? List.of()
                : set.entrySet().stream()
                        .map(entry -> Setting.parse(
                                entry.getKey() + "=" + Objects.requireNonNullElse(entry.getValue(), ""),
                                Words.printable(entry.getKey())))
                        .toList();
    }
}
