package org.groundroll.flow.product;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Stores a record as {@code NAME.json}. Each rectangular array of numbers that is not inside a list goes into
 * {@code NAME.FIELD.npy}, and stands in the JSON as {@code {"npy": "NAME.FIELD.npy"}}.
 */
final class RecordCodec {
    private static final ObjectMapper MAPPER = Json.MAPPER.copy().registerModule(arrays());

    private record Sink(String name, ProductWriter writer) {}

    private RecordCodec() {}

    static void write(ProductWriter writer, String name, Object value) throws IOException {
        writer.write(
                name + ".json",
                MAPPER.writer()
                        .withAttribute(Sink.class, new Sink(name, writer))
                        .writeValueAsBytes(value));
    }

    static <T> T read(Product product, String name, Class<T> type) throws IOException {
        return MAPPER.reader().withAttribute(Product.class, product).readValue(product.read(name + ".json"), type);
    }

    private static SimpleModule arrays() {
        SimpleModule module = new SimpleModule();
        for (Class<?> type : List.of(
                int[].class,
                int[][].class,
                float[].class,
                float[][].class,
                double[].class,
                double[][].class,
                double[][][].class)) {
            add(module, type);
        }
        return module;
    }

    private static <T> void add(SimpleModule module, Class<T> type) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T array, JsonGenerator json, SerializerProvider provider) throws IOException {
                Optional<String> field = field(json.getOutputContext());
                Optional<List<Integer>> shape = field.isEmpty() ? Optional.empty() : Npy.shape(array);
                if (shape.isEmpty()) {
                    json.writeRawValue(Json.MAPPER.writeValueAsString(array));
                    return;
                }
                Sink sink = (Sink) provider.getAttribute(Sink.class);
                String file = sink.name() + field.orElseThrow() + ".npy";
                sink.writer().write(file, Npy.write(array, shape.get()));
                json.writeObject(Map.of("npy", file));
            }
        });
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                if (json.isExpectedStartArrayToken()) {
                    return Json.MAPPER.readValue(json, type);
                }
                return Npy.read(
                        ((Product) context.getAttribute(Product.class))
                                .read(context.readTree(json).path("npy").asText()),
                        type);
            }
        });
    }

    /** The dotted path of the field being written, or nothing inside a list. */
    private static Optional<String> field(JsonStreamContext context) {
        if (context.inRoot() || context.inArray()) {
            return context.inRoot() ? Optional.of("") : Optional.empty();
        }
        return field(context.getParent()).map(outer -> outer + "." + context.getCurrentName());
    }
}
