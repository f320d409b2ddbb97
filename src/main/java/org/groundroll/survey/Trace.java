package org.groundroll.survey;

/**
 * One sensor's record of one shot.
 *
 * @param channel the trace's ordinal in its file, from 1
 * @param time the times of the samples after the shot, with the statics applied so far
 * @param gain the factor from stored samples to amplitude; negative where the polarity is corrected
 * @param headerStatic seconds that the file's header says are still to be added to the times
 */
public record Trace(
        int channel,
        Point receiver,
        Component component,
        Axis time,
        double gain,
        double headerStatic,
        SampleLocation location) {
    public Trace shifted(double seconds) {
        return new Trace(channel, receiver, component, time.shifted(seconds), gain, headerStatic, location);
    }

    public Trace withoutHeaderStatic() {
        return new Trace(channel, receiver, component, time, gain, 0, location);
    }

    public Trace reversed() {
        return new Trace(channel, receiver, component, time, -gain, headerStatic, location);
    }
}
