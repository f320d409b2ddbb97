package org.groundroll.survey;

/** How one sample is stored in a record file. */
public enum SampleType {
    INT8(8),
    UINT8(8),
    INT16(16),
    UINT16(16),
    INT24(24),
    UINT24(24),
    INT32(32),
    UINT32(32),
    INT64(64),
    UINT64(64),
    FLOAT32(32),
    FLOAT64(64),
    IBM32(32),
    /** SEG-D's 20 bits: four exponents in one word, then their four mantissas. */
    SEGD20(20),
    /** A column of a text file. */
    TEXT(0);

    private final int bits;

    SampleType(int bits) {
        this.bits = bits;
    }

    /** The bytes that some samples take. */
    public long bytes(long samples) {
        return this == SEGD20 ? (samples + 3) / 4 * 10 : samples * bits / 8;
    }
}
