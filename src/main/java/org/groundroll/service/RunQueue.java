package org.groundroll.service;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.groundroll.flow.Flow;
import org.groundroll.flow.FlowStep;
import org.groundroll.flow.Plan;
import org.groundroll.flow.contract.Options;
import org.groundroll.flow.contract.Step;
import org.groundroll.flow.product.Json;
import org.groundroll.flow.run.Failures;
import org.groundroll.flow.run.RunRecord;
import org.groundroll.flow.run.RunRecords;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFile;
import org.groundroll.input.InputFolder;
import org.groundroll.input.Setting;
import org.groundroll.input.Sha256;
import org.groundroll.input.Words;
import org.groundroll.store.ObjectStore;

/** Turns requests into queued runs. Every step of that can be repeated by anyone, so a front may die at any point, and two may race. */
public final class RunQueue {
    /** The queue is as long as it may be. */
    public static final class FullException extends IOException {
        private static final long serialVersionUID = 1;

        FullException(int limit) {
            super("The queue is full, with " + Words.count(limit, "run")
                    + " waiting. Try again later, or raise GROUNDROLL_MAX_QUEUE.");
        }
    }

    /** A run, and whether this request made it. */
    public record Accepted(RunRecord run, boolean isNew) {}

    private final RunRecords records;
    private final Broker broker;
    private final int limit;

    RunQueue(RunRecords records, Broker broker, int limit) {
        this.records = records;
        this.broker = broker;
        this.limit = limit;
    }

    /** What makes two requests the same: the survey's place, the flow's name, the settings, and the content of the files that the flow reads. */
    public static String fingerprint(String input, Plan plan, InputFolder folder) throws IOException {
        Set<InputFile> read = new HashSet<>();
        try {
            for (FlowStep step : plan.flow().steps()) {
                read.addAll(reads(step.step(), step.values(plan.layers()), folder));
            }
        } catch (BadInputException runWillSay) {
            read.addAll(folder.files());
        }
        Map<String, String> hashes =
                new TreeMap<>(read.parallelStream().collect(Collectors.toMap(InputFile::name, InputFile::sha256)));
        return Sha256.of(Json.bytes(List.of(
                input,
                plan.flow().name(),
                plan.layers().stream()
                        .map(layer -> layer.stream().map(Setting::text).sorted().toList())
                        .toList(),
                hashes)));
    }

    private static <O extends Record> List<InputFile> reads(
            Step<O> step, Map<String, JsonNode> values, InputFolder folder) throws IOException {
        return step.reads(Options.build(step.declaration().options(), values), folder);
    }

    /** The one run of a fingerprint, queued now if there is none. */
    public Accepted once(String fingerprint, String input, Flow flow, List<Setting> settings) throws IOException {
        String claim = "claims/" + fingerprint;
        boolean isNew = false;
        if (records.objects().stat(claim).isEmpty()) {
            requireRoom();
            isNew = records.objects().putIfAbsent(claim, RunRecords.newId().getBytes(US_ASCII));
        }
        return new Accepted(
                enqueue(RunRecord.queued(
                        new String(records.objects().readAll(claim), US_ASCII), flow, input, settings)),
                isNew);
    }

    /** A new run, whatever has run before. */
    public RunRecord again(String input, Flow flow, List<Setting> settings) throws IOException {
        requireRoom();
        RunRecord request = RunRecord.queued(RunRecords.newId(), flow, input, settings);
        try {
            return enqueue(request);
        } catch (IOException e) {
            // No claim leads back to this run, so nobody else would ever queue it.
            records.save(request.with(RunRecord.Status.FAILED, Failures.message(e)));
            throw e;
        }
    }

    private void requireRoom() throws IOException {
        if (broker.depth(Broker.RUNS) >= limit) {
            throw new FullException(limit);
        }
    }

    private RunRecord enqueue(RunRecord request) throws IOException {
        ObjectStore objects = records.objects();
        objects.putIfAbsent(RunRecords.key(request.id(), RunRecord.FILE), Json.pretty(request));
        String sent = RunRecords.key(request.id(), "queued");
        if (objects.stat(sent).isEmpty()) {
            // Fronts that race send one message between them. The tag lets a run that has been pruned be queued anew.
            broker.send(
                    Broker.RUNS,
                    request.id(),
                    request.id()
                            + objects.stat(RunRecords.key(request.id(), RunRecord.FILE))
                                    .map(ObjectStore.Entry::tag)
                                    .orElse(""));
            objects.put(sent, new byte[] {'\n'});
        }
        return records.find(request.id()).orElse(request);
    }
}
