package org.groundroll.survey;

/** One row of {@code qc.csv}: what was done about a trace, and why. */
public record QcNote(String file, int channel, Action action, String reason) {
    /** What was done. */
    public enum Action {
        DROPPED,
        CORRECTED,
        FLAGGED
    }

    public static QcNote of(Shot shot, Trace trace, Action action, String reason) {
        return new QcNote(shot.file().name(), trace.channel(), action, reason);
    }
}
