package org.groundroll.flow.run;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundroll.flow.product.ProductStore;
import org.groundroll.store.ObjectStore;

/** Removes old runs from a store, and the products that no remaining run uses. */
public final class Pruner {
    /** A product this young may belong to a step that is still running, and so to no record yet. */
    private static final Duration GRACE = Duration.ofDays(1);

    /** What was removed, or would be. */
    public record Removed(int runs, int products, long bytes) {}

    private Pruner() {}

    /** @param age runs that started longer ago than this go; zero empties the store of runs and products */
    public static Removed prune(ProductStore products, Duration age, boolean dryRun) throws IOException {
        ObjectStore objects = products.objects();
        RunRecords records = new RunRecords(objects);
        Instant now = Instant.now();
        Set<String> used = new HashSet<>();
        List<ObjectStore.Entry> doomed = new ArrayList<>();
        int runs = 0;
        for (String id : records.ids()) {
            RunRecord record = records.find(id).orElse(null);
            if (record == null || !Instant.parse(record.started()).isAfter(now.minus(age))) {
                runs++;
                doomed.addAll(objects.list(RunRecords.key(id, "")));
            } else {
                for (RunRecord.StepRun step : record.steps()) {
                    keep(products, step.product(), used);
                }
            }
        }
        Map<String, List<ObjectStore.Entry>> byProduct = Stream.concat(
                        objects.list(ProductStore.PREFIX).stream(), objects.unfinished(ProductStore.PREFIX).stream())
                .filter(entry -> entry.key().matches("products/[0-9a-f]{2}/[0-9a-f]{32}/.+"))
                .collect(Collectors.groupingBy(entry -> entry.key().split("/", -1)[2]));
        Instant young = now.minus(age.compareTo(GRACE) < 0 ? age : GRACE);
        byProduct
                .entrySet()
                .removeIf(product -> used.contains(product.getKey())
                        || (!age.isZero()
                                && product.getValue().stream()
                                        .anyMatch(entry -> entry.modified().isAfter(young))));
        for (String prefix : List.of("hashes/", "tasks/")) {
            objects.list(prefix).stream()
                    .filter(entry -> !entry.modified().isAfter(now.minus(age)))
                    .forEach(doomed::add);
        }
        // Manifests go first, so that a prune that is killed leaves no product that seems whole.
        byProduct.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(entry -> !entry.key().endsWith(ProductStore.MANIFEST)))
                .forEach(doomed::add);
        for (ObjectStore.Entry entry : dryRun ? List.<ObjectStore.Entry>of() : doomed) {
            objects.delete(entry.key());
        }
        return new Removed(
                runs,
                byProduct.size(),
                doomed.stream().mapToLong(ObjectStore.Entry::size).sum());
    }

    private static void keep(ProductStore products, String key, Set<String> used) throws IOException {
        if (used.add(key)) {
            for (String part : products.find(key)
                    .map(product -> product.manifest().parts())
                    .orElse(List.of())) {
                keep(products, part, used);
            }
        }
    }
}
