package org.groundroll.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.groundroll.survey.SampleType;

/** Turns stored samples into numbers. Buffers carry their own byte order. */
final class SampleDecoder {
    /** An IBM float is its 24-bit fraction times ±16^(exponent − 64) / 2^24, and this is that factor by the top byte. */
    private static final double[] IBM_FACTOR = IntStream.range(0, 256)
            .mapToDouble(top -> Math.scalb(top < 128 ? 1.0 : -1.0, 4 * ((top & 127) - 64) - 24))
            .toArray();

    private SampleDecoder() {}

    /** One number that starts at a byte. */
    static double value(SampleType type, ByteBuffer bytes, int at) {
        return switch (type) {
            case INT8 -> bytes.get(at);
            case UINT8 -> bytes.get(at) & 0xFF;
            case INT16 -> bytes.getShort(at);
            case UINT16 -> bytes.getShort(at) & 0xFFFF;
            case INT24 -> threeBytes(bytes, at) << 8 >> 8;
            case UINT24 -> threeBytes(bytes, at);
            case INT32 -> bytes.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case INT64 -> (double) bytes.getLong(at);
            case UINT64 -> (double) (bytes.getLong(at) >>> 1) * 2 + (double) (bytes.getLong(at) & 1);
            case FLOAT32 -> bytes.getFloat(at);
            case FLOAT64 -> bytes.getDouble(at);
            case IBM32 -> ibm(bytes.getInt(at));
            case SEGD20, TEXT -> throw new IllegalArgumentException(type + " samples do not stand alone");
        };
    }

    /** Sample {@code index} of a trace that starts at a byte. */
    static double sample(SampleType type, ByteBuffer bytes, int start, int index) {
        if (type != SampleType.SEGD20) {
            return value(type, bytes, start + (int) type.bytes(index));
        }
        int group = start + index / 4 * 10;
        int exponent = (bytes.getShort(group) >> (4 * (index % 4))) & 15;
        int mantissa = bytes.getShort(group + 2 + 2 * (index % 4));
        // The mantissa is in one's complement.
        return Math.scalb((double) (mantissa < 0 ? mantissa + 1 : mantissa), exponent);
    }

    /** Decodes a trace and applies its gain. The commonest types have loops of their own. */
    static void decode(SampleType type, ByteBuffer bytes, int start, double gain, float[] into) {
        switch (type) {
            case FLOAT32 -> {
                bytes.slice(start, 4 * into.length)
                        .order(bytes.order())
                        .asFloatBuffer()
                        .get(into);
                if (gain != 1) {
                    for (int i = 0; i < into.length; i++) {
                        into[i] = (float) (into[i] * gain);
                    }
                }
            }
            case INT32 -> {
                for (int i = 0; i < into.length; i++) {
                    into[i] = (float) (bytes.getInt(start + 4 * i) * gain);
                }
            }
            default -> {
                for (int i = 0; i < into.length; i++) {
                    into[i] = (float) (sample(type, bytes, start, i) * gain);
                }
            }
        }
    }

    private static double ibm(int bits) {
        return (bits & 0xFFFFFF) * IBM_FACTOR[bits >>> 24];
    }

    private static int threeBytes(ByteBuffer bytes, int at) {
        boolean big = bytes.order().equals(ByteOrder.BIG_ENDIAN);
        return ((bytes.get(at + (big ? 0 : 2)) & 0xFF) << 16)
                | ((bytes.get(at + 1) & 0xFF) << 8)
                | (bytes.get(at + (big ? 2 : 0)) & 0xFF);
    }
}
