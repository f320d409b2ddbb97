package org.groundroll.survey;

/** A shot with its samples: {@code samples[trace][time]}, with each trace's gain applied. */
public record Gather(Shot shot, float[][] samples) {
    public Trace trace(int index) {
        return shot.traces().get(index);
    }

    public Axis time(int trace) {
        return trace(trace).time();
    }

    public int size() {
        return samples.length;
    }
}
