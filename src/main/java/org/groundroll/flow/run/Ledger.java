package org.groundroll.flow.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.groundroll.flow.Plan;
import org.groundroll.flow.Version;
import org.groundroll.flow.contract.Kind;
import org.groundroll.flow.contract.RunSummary;
import org.groundroll.flow.product.Outcome;
import org.groundroll.flow.product.Product;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.jspecify.annotations.Nullable;

/** What a run has done so far, from which its record is written. */
final class Ledger {
    private record Entry(RunRecord.StepRun step, Product product, int rank) {}

    private final RunRecord request;
    private final Plan plan;
    private final InputFolder folder;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<InputFile> read = new HashSet<>();

    Ledger(RunRecord request, Plan plan, InputFolder folder) {
        this.request = request;
        this.plan = plan;
        this.folder = folder;
    }

    synchronized void add(RunRecord.StepRun step, Product product, List<InputFile> files, int rank) {
        read.addAll(files);
        entries.add(new Entry(step, product, rank));
        // By their place in the flow, so that parallel branches are recorded the same way whichever ends first.
        entries.sort(Comparator.comparingInt(Entry::rank));
    }

    synchronized long timesRun(String id) {
        return entries.stream().filter(entry -> entry.step().id().equals(id)).count();
    }

    /** The last product of a kind that any branch made. */
    synchronized Optional<Product> latest(Kind<?> kind) {
        return entries.stream()
                .map(Entry::product)
                .filter(product -> product.has(kind.name() + ".json"))
                .reduce((first, second) -> second);
    }

    /** Whether the last thing that the run did was to make a result of this name. */
    synchronized boolean endsWith(String result) {
        return !entries.isEmpty() && entries.get(entries.size() - 1).product().has(result);
    }

    synchronized RunSummary summary() {
        Map<String, String> hashes = new LinkedHashMap<>();
        inputs().forEach(input -> hashes.put(input.name(), input.sha256()));
        return new RunSummary(
                Version.NUMBER,
                plan.flow().name(),
                plan.flow().description(),
                folder.name(),
                hashes,
                skipped(),
                entries.stream()
                        .map(entry -> new RunSummary.Made(
                                entry.step().id(),
                                entry.step().step(),
                                entry.product().key()))
                        .toList());
    }

    synchronized RunRecord record(RunRecord.Status status, @Nullable String error) {
        List<String> warnings = Stream.concat(
                        plan.warnings().stream(), entries.stream().flatMap(entry -> entry.step().warnings().stream()))
                .distinct()
                .toList();
        List<String> findings = Outcome.findings(entries.stream()
                .map(entry -> entry.product().manifest().outcome())
                .toList());
        return new RunRecord(
                        request.format(),
                        request.id(),
                        Version.NUMBER,
                        status,
                        request.flow(),
                        request.input(),
                        request.settings(),
                        request.started(),
                        null,
                        inputs(),
                        status == RunRecord.Status.DONE ? skipped() : List.of(),
                        entries.stream().map(Entry::step).toList(),
                        findings,
                        warnings,
                        status == RunRecord.Status.DONE ? results() : Map.of(),
                        null)
                .with(status, error);
    }

    private List<RunRecord.Input> inputs() {
        return folder.files().stream()
                .filter(this::wasRead)
                .map(file -> new RunRecord.Input(file.name(), file.size(), file.sha256()))
                .toList();
    }

    private List<String> skipped() {
        return folder.files().stream()
                .filter(file -> !folder.alone() && !wasRead(file))
                .map(InputFile::name)
                .toList();
    }

    private boolean wasRead(InputFile file) {
        return read.contains(file) || file.name().matches("(?i)survey\\.ya?ml");
    }

    /** A result replaces one of the same name that it was made from. One from another branch gets its step's id in its name. */
    private Map<String, RunRecord.Result> results() {
        Map<String, RunRecord.Result> results = new TreeMap<>();
        Map<String, Set<String>> lineage = new HashMap<>();
        for (Entry entry : entries) {
            Outcome outcome = entry.product().manifest().outcome();
            Set<String> ancestors = new HashSet<>(Set.of(entry.product().key()));
            outcome.inputs().values().forEach(input -> ancestors.addAll(lineage.getOrDefault(input, Set.of())));
            lineage.put(entry.product().key(), ancestors);
            for (String file : outcome.results()) {
                String name = results.entrySet().stream()
                        .filter(earlier -> earlier.getValue().file().equals(file)
                                && ancestors.contains(earlier.getValue().product()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseGet(() -> freeName(file, entry.step().id(), results.keySet()));
                results.put(name, new RunRecord.Result(entry.product().key(), file));
            }
        }
        return results;
    }

    private static String freeName(String file, String id, Set<String> taken) {
        String name = file;
        for (int i = 1; taken.contains(name); i++) {
            name = file.replaceFirst("(\\.\\w+)?$", "-" + id.replaceAll("\\W", "-") + (i > 1 ? "-" + i : "") + "$1");
        }
        return name;
    }
}
