package org.groundroll.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Decodes whole traces of IBM floats. Each step is a loop of one kind, which the compiler vectorizes, as it does neither
 * a loop that turns bits into a float nor a copy that swaps bytes. It keeps its work space, and is for one thread.
 */
final class IbmFloats {
    private int[] words = new int[0];
    private int[] bits = new int[0];
    private float[] factors = new float[0];
    private IntBuffer bitsIn = IntBuffer.allocate(0);
    private FloatBuffer factorsOut = FloatBuffer.allocate(0);

    /** The power of 16 is applied as two equal powers of two, each of which a float can hold, so the result is rounded only once. */
    void decode(ByteBuffer bytes, int start, float[] into) {
        int count = into.length;
        if (words.length < count) {
            words = new int[count];
            bits = new int[count];
            factors = new float[count];
            ByteBuffer shared = ByteBuffer.allocate(4 * count).order(ByteOrder.nativeOrder());
            bitsIn = shared.asIntBuffer();
            factorsOut = shared.asFloatBuffer();
        }
        bytes.slice(start, 4 * count)
                .order(ByteOrder.nativeOrder())
                .asIntBuffer()
                .get(words, 0, count);
        if (!bytes.order().equals(ByteOrder.nativeOrder())) {
            swap(words, count);
        }
        halfPowers(words, bits, count);
        bitsIn.put(0, bits, 0, count);
        factorsOut.get(0, factors, 0, count);
        scale(words, factors, into);
    }

    private static void swap(int[] words, int count) {
        for (int i = 0; i < count; i++) {
            words[i] = Integer.reverseBytes(words[i]);
        }
    }

    /** The bits of a float with the sample's sign and half its exponent, or of zero where that is too small for a float. */
    private static void halfPowers(int[] words, int[] bits, int count) {
        for (int i = 0; i < count; i++) {
            int half = (words[i] & 0x7F000000) - (13 << 23);
            bits[i] = (half & ~(half >> 31)) | (words[i] & Integer.MIN_VALUE);
        }
    }

    private static void scale(int[] words, float[] factors, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = (words[i] & 0xFFFFFF) * Math.abs(factors[i]) * factors[i];
        }
    }
}
