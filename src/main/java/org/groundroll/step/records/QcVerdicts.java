package org.groundroll.step.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundroll.flow.contract.StepContext;
import org.groundroll.format.FileNames;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.groundroll.method.quality.Fault;
import org.groundroll.method.quality.Overrules;
import org.groundroll.method.quality.SourceCheck;
import org.groundroll.survey.Component;
import org.groundroll.survey.Point;
import org.groundroll.survey.QcNote;
import org.groundroll.survey.Shot;
import org.groundroll.survey.Survey;
import org.groundroll.survey.Trace;
import org.jspecify.annotations.Nullable;

/** Decides, from what was found and what the user said, what becomes of each trace. */
final class QcVerdicts {
    /** Receiver spacings by which a lone shot's source must be out for the shot to be dropped. */
    private static final double FAR_OUT = 2;

    private final QcStep.Settings options;
    private final Overrules keep;
    private final Overrules drop;
    private final Overrules reverse;
    private final List<QcNote> notes = new ArrayList<>();
    private final Set<Sensor> reversedSensors = new HashSet<>();
    private final Survey kept;

    /** A geophone as it was planted for one spread. */
    private record Sensor(Point place, Point spreadStart, Component component) {
        Sensor(Shot shot, int trace) {
            this(
                    shot.traces().get(trace).receiver(),
                    shot.traces().get(0).receiver(),
                    shot.traces().get(trace).component());
        }
    }

    QcVerdicts(QcStep.Settings options, Survey survey, List<QcStep.Findings> found, StepContext context) {
        this.options = options;
        keep = overrules(options.keep(), "qc.keep", context);
        drop = overrules(options.drop(), "qc.drop", context);
        reverse = overrules(options.reverse(), "qc.reverse", context);
        boolean trusted = options.geometry() == QcStep.OnMismatch.IGNORE || checkGeometry(survey, found, context);
        findReversedSensors(survey, found);
        kept = survey.with(IntStream.range(0, found.size())
                .mapToObj(i -> judge(survey.shots().get(i), found.get(i), trusted))
                .toList());
    }

    Survey kept() {
        return kept;
    }

    List<QcNote> notes() {
        return notes;
    }

    private static Overrules overrules(@Nullable String text, String option, StepContext context) {
        Overrules overrules = new Overrules(text, option);
        overrules.files().forEach(file -> new FileNames(context.folder()).require(file, option));
        return overrules;
    }

    /** A geophone that several shots show reversed, and none upright, is reversed in the shots that cannot tell as well. */
    private void findReversedSensors(Survey survey, List<QcStep.Findings> found) {
        Set<Sensor> seenOnce = new HashSet<>();
        for (int s = 0; s < found.size(); s++) {
            Shot shot = survey.shots().get(s);
            found.get(s).faults().stream()
                    .filter(fault -> fault.nature() == Fault.Nature.REVERSED)
                    .map(fault -> new Sensor(shot, fault.trace()))
                    .filter(sensor -> !seenOnce.add(sensor))
                    .forEach(reversedSensors::add);
        }
        for (int s = 0; s < found.size() && !reversedSensors.isEmpty(); s++) {
            Shot shot = survey.shots().get(s);
            found.get(s).upright().forEach(trace -> reversedSensors.remove(new Sensor(shot, trace)));
        }
    }

    /** Returns whether most shots agree with the geometry. */
    private boolean checkGeometry(Survey survey, List<QcStep.Findings> found, StepContext context) {
        int[] wrong = IntStream.range(0, found.size())
                .filter(i -> found.get(i).source().disagrees())
                .toArray();
        long judged = found.stream()
                .filter(shot -> Double.isFinite(shot.source().seen()))
                .count();
        if (wrong.length == 0) {
            return true;
        }
        List<SourceCheck> checks =
                Arrays.stream(wrong).mapToObj(i -> found.get(i).source()).toList();
        String files = Words.some(Arrays.stream(wrong)
                .mapToObj(i -> survey.shots().get(i).file().name())
                .distinct()
                .toList());
        SourceCheck last = checks.get(checks.size() - 1);
        String cause = "in " + wrong.length + " of " + Words.count(judged, "shot")
                + " the loudest and earliest traces are not the nearest to the source (" + mismatch(last) + " in "
                + survey.shots().get(wrong[wrong.length - 1]).file().name() + ")";
        // Off-end shots cannot show a small shift, so a third is as many as may ever disagree.
        boolean general = 3L * wrong.length > judged && (wrong.length > 1 || judged == 1);
        if (general && options.geometry() == QcStep.OnMismatch.STOP) {
            throw new BadInputException(
                    files,
                    cause + ". Most likely " + SourceCheck.likelyCause(checks),
                    "Give the true positions in a geometry.csv ('groundroll inspect INPUT --write-geometry geometry.csv' starts one), or go on regardless with --set qc.geometry=warn");
        }
        context.warn(files + ": " + cause + "."
                + (general ? " Most likely " + SourceCheck.likelyCause(checks) + "." : "") + " Check their positions.");
        return !general;
    }

    private static String mismatch(SourceCheck check) {
        return "the records put it " + Numbers.text(Math.abs(check.seen() - check.stated()), 2)
                + " m from where the geometry does";
    }

    private Shot judge(Shot shot, QcStep.Findings found, boolean geometryTrusted) {
        Map<Integer, Fault> faults = found.faults().stream().collect(Collectors.toMap(Fault::trace, fault -> fault));
        SourceCheck source = found.source();
        boolean misplaced = source.disagrees() && options.geometry() != QcStep.OnMismatch.IGNORE;
        boolean farOut = misplaced
                && options.geometry() == QcStep.OnMismatch.STOP
                && Math.abs(source.seen() - source.stated()) > FAR_OUT * source.spacing();
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < shot.size(); i++) {
            Trace trace = shot.traces().get(i);
            Fault fault = faults.get(i);
            if (fault == null && !reversedSensors.isEmpty() && reversedSensors.contains(new Sensor(shot, i))) {
                fault = new Fault(i, Fault.Nature.REVERSED, "other shots show that its geophone is");
            }
            boolean protectedByUser = keep.names(shot, trace);
            boolean dropped = false;
            if (drop.names(shot, trace)) {
                dropped = note(shot, trace, QcNote.Action.DROPPED, "by request: qc.drop names it");
            } else if (misplaced && geometryTrusted && (farOut || fault == null)) {
                dropped = note(
                        shot,
                        trace,
                        farOut && !protectedByUser ? QcNote.Action.DROPPED : QcNote.Action.FLAGGED,
                        "misplaced source: " + mismatch(source));
            }
            boolean turned = !dropped && reverse.names(shot, trace);
            if (turned) {
                note(shot, trace, QcNote.Action.CORRECTED, "by request: qc.reverse names it");
            }
            if (!dropped
                    && fault != null
                    && remedy(fault) != QcStep.Remedy.IGNORE
                    && !(turned && fault.nature() == Fault.Nature.REVERSED)) {
                // No arithmetic survives a sample that is not a number, so such a trace cannot be kept.
                boolean fixed = remedy(fault) == QcStep.Remedy.FIX
                        && (!protectedByUser || fault.nature() == Fault.Nature.NON_FINITE);
                boolean reversed = fault.nature() == Fault.Nature.REVERSED;
                turned |= fixed && reversed;
                dropped = note(
                        shot,
                        trace,
                        !fixed ? QcNote.Action.FLAGGED : reversed ? QcNote.Action.CORRECTED : QcNote.Action.DROPPED,
                        Words.of(fault.nature()) + ": " + fault.detail());
            }
            if (!dropped) {
                traces.add(turned ? trace.reversed() : trace);
            }
        }
        return shot.with(traces);
    }

    /** Returns whether the trace is dropped. */
    private boolean note(Shot shot, Trace trace, QcNote.Action action, String reason) {
        notes.add(QcNote.of(shot, trace, action, reason));
        return action == QcNote.Action.DROPPED;
    }

    private QcStep.Remedy remedy(Fault fault) {
        return switch (fault.nature()) {
            case DEAD, NON_FINITE -> QcStep.Remedy.FIX;
            case CLIPPED -> options.clipped();
            case FLAT_TOPPED -> options.clipped() == QcStep.Remedy.IGNORE ? QcStep.Remedy.IGNORE : QcStep.Remedy.FLAG;
            case NOISE -> options.noise();
            case CUT_SHORT -> options.cutShort();
            case LOUD -> options.loud();
            case REVERSED -> options.reversed();
        };
    }
}
