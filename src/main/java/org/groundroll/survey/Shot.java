package org.groundroll.survey;

import java.util.List;
import java.util.stream.IntStream;

/** The traces of one blow at one place. */
public record Shot(RecordFile file, Point source, List<Trace> traces) {
    /** The distance on the map from the source to a trace's receiver. */
    public double offset(int trace) {
        return source.distanceTo(traces.get(trace).receiver());
    }

    public double[] offsets() {
        return IntStream.range(0, traces.size()).mapToDouble(this::offset).toArray();
    }

    public int size() {
        return traces.size();
    }

    public Shot with(List<Trace> others) {
        return new Shot(file, source, others);
    }

    /** The shot in words that find it in its file. */
    public String label() {
        return file.name() + ", channels " + traces.get(0).channel() + " to "
                + traces.get(size() - 1).channel();
    }
}
