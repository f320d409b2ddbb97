package org.groundroll.method.quality;

/** Something wrong with one trace of a shot, by its index there. */
public record Fault(int trace, Nature nature, String detail) {
    /** What is wrong. */
    public enum Nature {
        DEAD,
        NON_FINITE,
        CLIPPED,
        /** Perhaps clipped, and too slightly to matter. */
        FLAT_TOPPED,
        /** The record ends while the waves are still passing, which would pass for attenuation. */
        CUT_SHORT,
        NOISE,
        LOUD,
        REVERSED
    }
}
