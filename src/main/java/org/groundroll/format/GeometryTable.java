package org.groundroll.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.groundroll.input.Words;
import org.groundroll.survey.Component;
import org.groundroll.survey.Point;

/** A {@code geometry.csv}: a row for each trace. */
public final class GeometryTable implements Geometry {
    public static final String NAME = "geometry.csv";
    private static final List<String> REQUIRED = List.of("file", "channel", "source_x", "receiver_x");
    private static final List<String> OPTIONAL =
            List.of("source_y", "receiver_y", "source_z", "receiver_z", "component");

    private record Entry(Placement placement, String place) {}

    private final InputFile table;
    private final boolean alone;
    private final Map<InputFile, Map<Integer, Entry>> entries = new LinkedHashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private GeometryTable(InputFile table, boolean alone) {
        this.table = table;
        this.alone = alone;
    }

    public static GeometryTable read(InputFile file, InputFolder folder) throws IOException {
        TypedTable rows = TypedTable.read(file, REQUIRED, OPTIONAL, folder.names());
        for (String axis : List.of("_y", "_z")) {
            if (rows.has("source" + axis) != rows.has("receiver" + axis)) {
                throw new BadInputException(
                        file.name(),
                        "it has only one of source" + axis + " and receiver" + axis,
                        "Add the other, since an unknown position is never taken as zero");
            }
        }
        GeometryTable geometry = new GeometryTable(file, folder.alone());
        FileNames names = new FileNames(folder);
        for (TypedTable.Row row : rows.rows()) {
            String component = row.text("component");
            Placement placement = new Placement(
                    point(rows, row, "source"),
                    point(rows, row, "receiver"),
                    Component.named(component)
                            .orElseThrow(() -> new BadInputException(
                                    row.place(),
                                    Words.quote(component) + " is not a component",
                                    "Use vertical, inline or crossline (or z, x, y)")));
            int channel = row.whole("channel", 1);
            Optional<InputFile> record = names.match(row.text("file"), row.place());
            if (record.isEmpty()) {
                geometry.absent.add(row.text("file"));
                continue;
            }
            Entry earlier = geometry.entries
                    .computeIfAbsent(record.get(), key -> new TreeMap<>())
                    .putIfAbsent(channel, new Entry(placement, row.place()));
            if (earlier != null && !earlier.placement().equals(placement)) {
                throw new BadInputException(
                        row.place(),
                        "channel " + channel + " of " + Words.quote(row.text("file")) + " has another position at "
                                + earlier.place(),
                        "Keep one of the two rows");
            }
        }
        return geometry;
    }

    private static Point point(TypedTable rows, TypedTable.Row row, String which) {
        return new Point(
                row.number(which + "_x"),
                rows.has(which + "_y") ? row.number(which + "_y") : 0,
                rows.has(which + "_z") ? row.number(which + "_z") : 0);
    }

    /** The files that the table names and the survey does not have. */
    public Set<String> absent() {
        return absent;
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public Set<InputFile> files() {
        return entries.keySet();
    }

    @Override
    public Map<Integer, Placement> place(InputFile file, List<TraceHeader> traces, int ordinal) {
        if (entries.isEmpty()) {
            throw new BadInputException(
                    name(),
                    absent.isEmpty()
                            ? "it has no rows"
                            : "none of the files that it names (" + Words.some(absent) + ") is in the survey",
                    "Give each record's file name with its extension, such as " + Words.quote(file.name()));
        }
        Map<Integer, Placement> places = new HashMap<>();
        entries.getOrDefault(file, Map.of()).forEach((channel, entry) -> places.put(channel, entry.placement()));
        return places;
    }

    /** Refuses a row for a channel that a whole file does not have. */
    void checkChannels(InputFile file, int traces) {
        entries.getOrDefault(file, Map.of()).forEach((channel, entry) -> {
            if (channel > traces) {
                throw new BadInputException(
                        entry.place(),
                        file.name() + " has " + Words.count(traces, "trace") + " and no channel " + channel,
                        "Give each trace's ordinal in its file, from 1");
            }
        });
    }

    @Override
    public List<String> finish(int shots) {
        if (!absent.isEmpty() && !alone) {
            warnings.add(name() + " names " + Words.count(absent.size(), "file") + " that the survey does not have: "
                    + Words.some(absent));
        }
        return warnings;
    }

    /** A table of what the headers say, for the user to finish. What they do not say is left empty. */
    public static byte[] template(Map<String, FileHeaders> files) {
        List<TraceHeader> all =
                files.values().stream().flatMap(file -> file.traces().stream()).toList();
        Predicate<ToDoubleFunction<Point>> used = axis -> all.stream()
                .flatMap(trace -> Stream.of(trace.source(), trace.receiver()))
                .anyMatch(point -> point != null && axis.applyAsDouble(point) != 0);
        Map<String, ToDoubleFunction<Point>> axes = new LinkedHashMap<>(Map.of("x", Point::x));
        if (used.test(Point::y)) {
            axes.put("y", Point::y);
        }
        if (used.test(Point::z)) {
            axes.put("z", Point::z);
        }
        boolean blank = axes.size() == 1 && !used.test(Point::x);
        Table table = new Table("file,channel,"
                + axes.keySet().stream()
                        .map(axis -> "source_" + axis + ",receiver_" + axis)
                        .collect(Collectors.joining(","))
                + ",component");
        files.forEach((name, file) -> {
            for (int i = 0; i < file.traces().size(); i++) {
                TraceHeader trace = file.traces().get(i);
                List<Object> cells = new ArrayList<>(List.of(name, i + 1));
                axes.values()
                        .forEach(axis -> Stream.of(trace.source(), trace.receiver())
                                .forEach(point -> cells.add(
                                        point == null || blank || file.geographic()
                                                ? Double.NaN
                                                : axis.applyAsDouble(point))));
                cells.add(trace.component() == Component.UNKNOWN ? "" : trace.component());
                table.add(cells.toArray());
            }
        });
        return table.csv();
    }
}
