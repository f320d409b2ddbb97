package org.groundroll.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundroll.flow.Flow;
import org.groundroll.flow.OpenSurvey;
import org.groundroll.flow.Plan;
import org.groundroll.flow.contract.StepCatalog;
import org.groundroll.flow.run.Engine;
import org.groundroll.flow.run.Failures;
import org.groundroll.flow.run.PartWorkers;
import org.groundroll.flow.run.RunListener;
import org.groundroll.flow.run.RunRecord;
import org.groundroll.flow.run.RunRecords;
import org.groundroll.input.BadInputException;
import org.groundroll.input.InputFolder;
import org.groundroll.input.Setting;
import org.groundroll.input.SurveyFile;
import org.groundroll.input.Words;
import org.groundroll.store.ObjectStore;

/** A run in this process, for the person at the keyboard. */
record LocalRun(Host host, StepCatalog catalog) {
    /** Runs a flow, delivers its results, and says what was found. */
    void runAndTell(Flow flow, String input, List<Setting> settings, String out) throws IOException {
        Plan.of(flow, List.of(), settings, catalog);
        if (isSameFolder(input, out)) {
            throw new BadInputException(
                    "--out " + out,
                    "this is the survey's own folder, where results could replace its tables",
                    "Give a folder of its own, such as " + Path.of(out, "results"));
        }
        try (OpenSurvey survey = host.environment().survey(input)) {
            Plan plan = Plan.of(flow, SurveyFile.of(survey.folder()).settings(), settings, catalog);
            ObjectStore target = host.environment().writable(out, "Give --out a folder that you can write to");
            RunRecord record = run(plan, input, survey.folder(), settings, new Progress(host));
            engine().deliver(record, target);
            record.warnings().forEach(warning -> host.err().println("warning: " + Words.printable(warning)));
            if (!record.skipped().isEmpty()) {
                host.err().println("skipped, as not records: " + Words.printable(Words.some(record.skipped())));
            }
            record.findings().forEach(finding -> host.out().println(Words.printable(finding)));
            host.out()
                    .println("Files: "
                            + Words.some(record.results().keySet().stream()
                                    .filter(name -> !name.equals(Engine.REPORT))
                                    .toList()));
            host.out().println("Report: " + target.location(Engine.REPORT));
        }
    }

    Engine engine() throws IOException {
        return new Engine(catalog, host.environment().store(), PartWorkers.LOCAL);
    }

    RunRecord run(Plan plan, String input, InputFolder folder, List<Setting> settings, RunListener listener)
            throws IOException {
        Engine engine = engine();
        RunRecord request = RunRecord.queued(
                RunRecords.newId(),
                plan.flow(),
                input.startsWith("s3://")
                        ? input
                        : Path.of(input).toAbsolutePath().normalize().toString(),
                settings);
        try {
            RunRecord record = engine.run(request, plan, folder, listener);
            engine.records().save(record);
            return record;
        } catch (IOException | RuntimeException failure) {
            try {
                engine.records()
                        .save(engine.records()
                                .find(request.id())
                                .orElse(request)
                                .with(RunRecord.Status.FAILED, Failures.message(failure)));
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    private static boolean isSameFolder(String input, String out) throws IOException {
        if (input.startsWith("s3://") || out.startsWith("s3://")) {
            return input.replaceFirst("/+$", "").equals(out.replaceFirst("/+$", ""));
        }
        return Files.isDirectory(Path.of(input))
                && Files.isDirectory(Path.of(out))
                && Files.isSameFile(Path.of(input), Path.of(out));
    }
}
