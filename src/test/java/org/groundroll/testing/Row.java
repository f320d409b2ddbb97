package org.groundroll.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A row of a CSV table, read by another parser than the product's. */
public record Row(Map<String, String> cells) {
    public static List<Row> read(Path file) {
        try (CSVParser parser = CSVParser.parse(
                file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(record -> new Row(record.toMap())).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    public boolean is(String column, String value) {
        return text(column).equals(value);
    }

    public boolean within(String column, double low, double high) {
        return number(column) >= low && number(column) <= high;
    }
}
