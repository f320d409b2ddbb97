package org.groundroll.flow.run;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.groundroll.flow.product.Json;
import org.groundroll.store.ObjectStore;

/** The records of runs in a store, under ids that sort by time. */
public record RunRecords(ObjectStore objects) {
    private static final String PREFIX = "runs/";
    private static final String ENDED = "ended.json";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    public static String newId() {
        return STAMP.format(Instant.now()) + "-" + UUID.randomUUID().toString().substring(0, 6);
    }

    /** The key of a file that belongs to a run. */
    public static String key(String id, String file) {
        return PREFIX + id + "/" + file;
    }

    /** A run ends once. Whoever says so first is right, so a run that was delivered twice cannot come back to life. */
    public void save(RunRecord record) throws IOException {
        byte[] json = Json.pretty(record);
        if (!record.status().hasEnded() || objects.putIfAbsent(key(record.id(), ENDED), json)) {
            objects.put(key(record.id(), RunRecord.FILE), json);
        }
    }

    public boolean hasEnded(String id) throws IOException {
        return objects.stat(key(id, ENDED)).isPresent();
    }

    public Optional<RunRecord> find(String id) throws IOException {
        if (!id.matches("[\\w-]{1,64}")) {
            return Optional.empty();
        }
        Optional<RunRecord> ended = objects.read(key(id, ENDED)).flatMap(RunRecords::parse);
        return ended.isPresent() ? ended : objects.read(key(id, RunRecord.FILE)).flatMap(RunRecords::parse);
    }

    /** The record that some bytes hold, if they hold one. */
    public static Optional<RunRecord> parse(byte[] json) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(json, RunRecord.class))
                    .filter(record -> record.format() > 0 && record.results() != null);
        } catch (JacksonException notARecord) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The newest first. */
    public List<String> ids() throws IOException {
        return objects.list(PREFIX).stream()
                .map(ObjectStore.Entry::key)
                .filter(key -> key.endsWith("/" + RunRecord.FILE))
                .map(key -> key.substring(PREFIX.length(), key.lastIndexOf('/')))
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
