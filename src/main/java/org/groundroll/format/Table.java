package org.groundroll.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.csv.CSVFormat;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;

/** A result table on its way to CSV. What is not measurable is an empty cell, and text can never be a formula. */
public final class Table {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final StringBuilder text = new StringBuilder();
    private final int width;

    /** @param header the names of the columns, with commas between them */
    public Table(String header) {
        width = header.split(",", -1).length;
        text.append(header).append('\n');
    }

    /** Adds a row of numbers, enum constants, truth values and text. */
    public Table add(Object... cells) {
        if (cells.length != width) {
            throw new IllegalArgumentException(cells.length + " cells for " + width + " columns");
        }
        for (int i = 0; i < cells.length; i++) {
            text.append(i == 0 ? "" : ",").append(cell(cells[i]));
        }
        text.append('\n');
        return this;
    }

    private static String cell(Object value) {
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            // Map coordinates keep their millimetres.
            return Numbers.text(
                    number, Math.abs(number) < 1e3 ? 6 : (int) Math.min(15, Math.log10(Math.abs(number)) + 4));
        }
        if (value instanceof String words) {
            return words.isEmpty() ? "" : FORMAT.format("=+-@\t\r".indexOf(words.charAt(0)) >= 0 ? "'" + words : words);
        }
        return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
    }

    public byte[] csv() {
        return text.toString().getBytes(UTF_8);
    }
}
