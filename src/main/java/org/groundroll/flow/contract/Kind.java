package org.groundroll.flow.contract;

import java.io.IOException;
import java.util.function.Function;
import org.groundroll.flow.product.Product;
import org.groundroll.flow.product.ProductWriter;

/** A kind of thing that steps hand on, such as a survey or its spectra. */
public final class Kind<T> {
    private interface Reader<T> {
        T read(Product product) throws IOException;
    }

    private final String name;
    private final Class<T> type;
    private final Function<T, ?> toStored;
    private final Reader<T> reader;

    private Kind(String name, Class<T> type, Function<T, ?> toStored, Reader<T> reader) {
        this.name = name;
        this.type = type;
        this.toStored = toStored;
        this.reader = reader;
    }

    /** A kind that is stored as it is. */
    public static <T extends Record> Kind<T> of(String name, Class<T> type) {
        return of(name, type, type, value -> value, value -> value);
    }

    /** A kind that is stored in another shape. */
    public static <T, S extends Record> Kind<T> of(
            String name, Class<T> type, Class<S> stored, Function<T, S> toStored, Function<S, T> fromStored) {
        return new Kind<>(name, type, toStored, product -> fromStored.apply(product.read(name, stored)));
    }

    public String name() {
        return name;
    }

    public Class<T> type() {
        return type;
    }

    public T read(Product product) throws IOException {
        return reader.read(product);
    }

    public void write(ProductWriter writer, T value) throws IOException {
        writer.writeRecord(name, toStored.apply(value));
    }
}
