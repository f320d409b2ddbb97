package org.groundroll.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFile;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;

/** A table that a user typed, read the same however it was saved. The header is the first line that has the needed columns. */
public final class TypedTable {
    private static final int TITLE_LINES = 100;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');

    private final String name;
    private final char delimiter;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();
    private boolean decimalCommas;
    private boolean decimalPoints;

    private TypedTable(String name, char delimiter, List<String> columns) {
        this.name = name;
        this.delimiter = delimiter;
        this.columns = columns;
    }

    /** @param expected words that the table should hold, which help to tell its code page */
    public static TypedTable read(
            InputFile file, List<String> required, List<String> optional, Collection<String> expected)
            throws IOException {
        List<String> lines = file.text(expected).lines().toList();
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        List<String> nearest = List.of();
        for (int i = 0; i < Math.min(TITLE_LINES, lines.size()); i++) {
            for (char delimiter : DELIMITERS) {
                List<String> columns = headings(lines.get(i), delimiter, known);
                if (columns.containsAll(required)) {
                    TypedTable table = new TypedTable(file.name(), delimiter, columns);
                    table.checkHeadings(known, i + 1);
                    table.readRows(lines, i + 1, known);
                    return table;
                }
                nearest = columns.stream().filter(required::contains).count()
                                > nearest.stream().filter(required::contains).count()
                        ? columns
                        : nearest;
            }
        }
        List<String> found = nearest;
        throw new BadInputException(
                file.name(),
                "no line names the column "
                        + required.stream()
                                .filter(column -> !found.contains(column))
                                .map(Words::quote)
                                .collect(Collectors.joining(" or "))
                        + (found.isEmpty() ? "" : " (its header has " + Words.quote(String.join(", ", found)) + ")"),
                "Give it a header with " + String.join(",", required));
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }

    private static List<String> headings(String line, char delimiter, List<String> known) {
        try (CSVParser parser = CSVParser.parse(aligned(line, delimiter), format(delimiter))) {
            return parser.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .map(cell -> heading(cell, known))
                    .toList();
        } catch (IOException | UncheckedIOException notCsv) {
            return List.of();
        }
    }

    /** Columns lined up with blanks are columns with one blank between them. */
    private static String aligned(String line, char delimiter) {
        return delimiter == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
    }

    /** "Source X (m)" and "sourceX" are both source_x. */
    private static String heading(String cell, List<String> known) {
        String bare = cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return known.stream()
                .filter(column -> bare.equals(column.replace("_", ""))
                        || (column.matches(".*_[xyz]") && bare.equals(column.replace("_", "") + "m")))
                .findFirst()
                .orElse(cell.strip());
    }

    private void checkHeadings(List<String> known, int line) {
        List<String> absent =
                known.stream().filter(column -> !columns.contains(column)).toList();
        for (String column : columns) {
            if (known.contains(column) && Collections.frequency(columns, column) > 1) {
                throw new BadInputException(
                        name + ", line " + line,
                        "two columns are called " + Words.quote(column),
                        "Remove or rename one");
            }
            if (!known.contains(column) && absent.stream().anyMatch(other -> Words.isSlipFor(column, other))) {
                throw new BadInputException(
                        name + ", line " + line,
                        "the column " + Words.quote(column) + " is not known",
                        Words.suggest(column, absent));
            }
        }
    }

    private void readRows(List<String> lines, int headerLine, List<String> known) throws IOException {
        String body = lines.stream()
                .skip(headerLine)
                .map(line -> aligned(line, delimiter))
                .collect(Collectors.joining("\n"));
        int line = headerLine;
        try (CSVParser parser = CSVParser.parse(body, format(delimiter))) {
            for (CSVRecord record : parser) {
                line = headerLine + (int) record.getRecordNumber();
                List<String> cells = record.stream().map(String::strip).toList();
                long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
                if (filled == 0
                        || (cells.get(0).startsWith("#") && filled < 3)
                        || (cells.get(0).equalsIgnoreCase(columns.get(0))
                                && headings(lines.get(line - 1), delimiter, known)
                                        .equals(columns))) {
                    continue;
                }
                if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw new BadInputException(
                            name + ", line " + line,
                            "it has " + cells.size() + " cells under a header of " + columns.size(),
                            "Put quotes around a cell that holds the separator, and write decimals with a point");
                }
                rows.add(new Row(line, cells));
                cells.forEach(this::noteDecimalMark);
            }
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    name + ", line " + (line + 1), "a quote is not closed, or text follows it", "Mend the quotes");
        }
    }

    private void noteDecimalMark(String cell) {
        if (cell.contains(",")) {
            decimalCommas |= !Numbers.commaIsAmbiguous(cell) && !Double.isNaN(Numbers.parse(cell.replace(',', '.')));
        } else if (!decimalPoints && cell.contains(".")) {
            decimalPoints = !Numbers.commaIsAmbiguous(cell.replace('.', ',')) && !Double.isNaN(Numbers.parse(cell));
        }
    }

    public List<Row> rows() {
        return rows;
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    /** One line of the table. */
    public final class Row {
        private final int line;
        private final List<String> cells;

        private Row(int line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        public String place() {
            return name + ", line " + line;
        }

        /** The cell, or nothing where the row or the table lacks it. A spreadsheet's guard against formulas is taken off. */
        public String text(String column) {
            int index = columns.indexOf(column);
            String cell = index < 0 || index >= cells.size() ? "" : cells.get(index);
            return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                    ? cell.substring(1)
                    : cell;
        }

        public double number(String column) {
            String cell = text(column);
            String place = place() + ", column " + column;
            if (cell.isEmpty()) {
                throw new BadInputException(place, "the cell is empty", "Fill it in, or remove the row");
            }
            // 1.250 and 1,250 are read by the mark that the rest of the table uses for decimals.
            if (Numbers.commaIsAmbiguous(cell) && !decimalPoints && (decimalCommas || delimiter == ';')) {
                return Numbers.parse(cell.replace(',', '.'));
            }
            if (decimalCommas && cell.contains(".") && Numbers.commaIsAmbiguous(cell.replace('.', ','))) {
                throw new BadInputException(
                        place,
                        "the point in " + Words.quote(cell)
                                + " may mark decimals or thousands, since other cells have decimal commas",
                        "Use one decimal mark and no separators");
            }
            return Numbers.typed(cell, place);
        }

        /** The number, or the fallback where the cell is empty. */
        public double number(String column, double fallback) {
            return text(column).isEmpty() ? fallback : number(column);
        }

        public int whole(String column, int least) {
            double value = number(column);
            if (value != Math.rint(value) || value < least || value > Integer.MAX_VALUE) {
                throw new BadInputException(
                        place() + ", column " + column,
                        Words.quote(text(column)) + " is not a whole number from " + least + " up",
                        "Count from " + least);
            }
            return (int) value;
        }
    }
}
