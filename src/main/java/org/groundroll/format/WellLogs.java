package org.groundroll.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.groundroll.survey.WellLog;
import org.jspecify.annotations.Nullable;

/** Reads a well log from LAS 1.2 or 2.0, or from a table. */
public final class WellLogs {
    private static final double FOOT = 0.3048;
    private static final List<String> COLUMNS =
            List.of("depth_m", "vp_m_s", "vs_m_s", "density_kg_m3", "gamma", "resistivity");
    private static final List<String> MNEMONICS = List.of(
            "DEPTH?|MD|TVD",
            "VP|PVEL|DT|DTC|DTCO|DTP|DT4P|AC",
            "VS|SVEL|DTS|DTSM|DT4S",
            "RHOB|RHOZ|DEN|DENS|ZDEN",
            "GR|GAMMA|SGR|GRC|NGAM",
            "RES|RT|ILD|LLD|RD|RILD");
    /** The mnemonic ends at the first dot, the unit at the first blank after that, and the value at the last colon. */
    private static final Pattern HEADER = Pattern.compile("([^.]*)\\.([^\\s:]*)(.*):[^:]*");

    private record Curve(String mnemonic, String unit, String place) {}

    private WellLogs() {}

    /** The log that an option names, or else log.las or log.csv. */
    public static Optional<InputFile> find(InputFolder folder, @Nullable String named, String option) {
        return folder.named(named, "log.las", option).or(() -> folder.find("log.csv"));
    }

    public static WellLog read(InputFile file) throws IOException {
        List<String> lines = file.text(List.of()).lines().toList();
        List<double[]> rows =
                lines.stream().anyMatch(line -> line.stripLeading().startsWith("~"))
                        ? las(file.name(), lines)
                        : table(file);
        NavigableMap<Double, double[]> byDepth = new TreeMap<>();
        rows.stream().filter(row -> Double.isFinite(row[0])).forEach(row -> byDepth.put(row[0], row));
        double[][] curves = IntStream.range(0, COLUMNS.size())
                .mapToObj(c -> byDepth.values().stream()
                        .mapToDouble(row -> c == 0 || row[c] > 0 ? row[c] : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        if (Stream.of(curves).skip(1).allMatch(curve -> known(curve).length < 10)) {
            throw new BadInputException(
                    file.name(),
                    "it has no curve of ten or more values that Groundroll knows",
                    "Give a sonic (DT or VP), density (RHOB), gamma (GR) or resistivity (RES) curve; in a table, "
                            + String.join(", ", COLUMNS));
        }
        for (int c = 1; c <= 3; c++) {
            double[] known = known(curves[c]);
            double median = known.length == 0 ? Double.NaN : known[known.length / 2];
            if (median < (c == 3 ? 500 : 20) || median > 10_000) {
                throw new BadInputException(
                        file.name(),
                        "its " + COLUMNS.get(c) + " is about " + Numbers.text(median, 3) + ", which no ground has",
                        "Check that curve's unit");
            }
        }
        return new WellLog(curves[0], curves[1], curves[2], curves[3], curves[4], curves[5]);
    }

    private static double[] known(double[] curve) {
        return Arrays.stream(curve).filter(Double::isFinite).sorted().toArray();
    }

    private static List<double[]> table(InputFile file) throws IOException {
        return TypedTable.read(file, COLUMNS.subList(0, 1), COLUMNS.subList(1, COLUMNS.size()), List.of())
                .rows()
                .stream()
                .map(row -> IntStream.range(0, COLUMNS.size())
                        .mapToDouble(c -> c == 0 ? row.number(COLUMNS.get(0)) : row.number(COLUMNS.get(c), Double.NaN))
                        .toArray())
                .toList();
    }

    private static List<double[]> las(String name, List<String> lines) {
        List<Curve> curves = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        double absent = -999.25;
        boolean wrapped = false;
        char section = ' ';
        for (int n = 0; n < lines.size(); n++) {
            String line = lines.get(n).strip();
            String place = name + ", line " + (n + 1);
            Matcher header = HEADER.matcher(line.contains(":") ? line : line + ":");
            boolean remark = line.isEmpty() || line.startsWith("#") || line.equals("\u001A");
            if (line.startsWith("~")) {
                section = Character.toUpperCase((line + " ").charAt(1));
            } else if (section == 'A' && !remark) {
                String[] words = line.split("\\s+", -1);
                if (!wrapped && words.length != curves.size()) {
                    throw new BadInputException(
                            place,
                            "it has " + Words.count(words.length, "value") + " for "
                                    + Words.count(curves.size(), "curve"),
                            "Give one for each curve, with the NULL value where there is none");
                }
                for (String word : words) {
                    double value = word.matches("(?i).*(#|nan).*") ? Double.NaN : Numbers.typed(word, place);
                    values.add(value == absent ? Double.NaN : value);
                }
            } else if (header.matches() && !remark) {
                String mnemonic = header.group(1).strip().toUpperCase(Locale.ROOT);
                if (section == 'C') {
                    curves.add(new Curve(mnemonic, header.group(2).toUpperCase(Locale.ROOT), place));
                } else if (section == 'W' && mnemonic.equals("NULL")) {
                    absent = Numbers.typed(
                            header.group(3).isBlank()
                                    ? header.group(2)
                                    : header.group(3).strip(),
                            place);
                } else if (section == 'V' && mnemonic.equals("WRAP")) {
                    wrapped = line.toUpperCase(Locale.ROOT).matches("WRAP\\s*\\.\\s*YES.*");
                }
            }
        }
        if (curves.isEmpty()
                || !curves.get(0).mnemonic().matches(MNEMONICS.get(0))
                || values.size() % curves.size() != 0) {
            throw new BadInputException(
                    name,
                    "its ~Curve section does not start with depth, or its ~A section ends within a row",
                    "Export it again as LAS 2.0, indexed by depth");
        }
        double[][] rows = new double[values.size() / curves.size()][COLUMNS.size()];
        Stream.of(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int c = 0; c < COLUMNS.size(); c++) {
            int column = c;
            IntStream.range(0, curves.size())
                    .filter(i -> curves.get(i).mnemonic().matches(MNEMONICS.get(column)))
                    .findFirst()
                    .ifPresent(i -> {
                        DoubleUnaryOperator convert = converter(column, curves.get(i));
                        IntStream.range(0, rows.length)
                                .forEach(row ->
                                        rows[row][column] = convert.applyAsDouble(values.get(row * curves.size() + i)));
                    });
        }
        return List.of(rows);
    }

    private static DoubleUnaryOperator converter(int column, Curve curve) {
        String unit = curve.unit().replace("SEC", "S").replace("FEET", "F").replace("FT", "F");
        Map<String, Double> units = switch (column) {
            case 0 -> Map.of("M", 1.0, "F", FOOT);
            case 1, 2 -> Map.of("M/S", 1.0, "KM/S", 1e3, "F/S", FOOT, "US/M", 1e6, "US/F", 1e6 * FOOT);
            case 3 -> Map.of("K/M3", 1.0, "KG/M3", 1.0, "G/C3", 1e3, "G/CC", 1e3, "G/CM3", 1e3, "GM/CC", 1e3);
            default -> Map.of(unit, 1.0);
        };
        double factor = Optional.ofNullable(units.get(unit))
                .orElseThrow(() -> new BadInputException(
                        curve.place(),
                        "the unit " + Words.quote(curve.unit()) + " of " + curve.mnemonic() + " is not known",
                        "Write one of " + String.join(", ", new TreeSet<>(units.keySet())) + " right after the dot"));
        return value -> unit.startsWith("US/") ? factor / value : factor * value;
    }
}
