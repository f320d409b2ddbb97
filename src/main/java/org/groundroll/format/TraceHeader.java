package org.groundroll.format;

import org.groundroll.survey.Component;
import org.groundroll.survey.Point;
import org.groundroll.survey.SampleLocation;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one trace, in metres and seconds. What it does not say is null or NaN.
 *
 * @param record the file's own number for the shot
 * @param headerStatic seconds still to be added to the times
 * @param notSeismic why the trace is no sensor's record, where the header says so
 */
public record TraceHeader(
        int record,
        @Nullable Point source,
        @Nullable Point receiver,
        Component component,
        int samples,
        double interval,
        double delay,
        double gain,
        double headerStatic,
        SampleLocation location,
        @Nullable String notSeismic) {}
