package org.groundroll.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Writes SEG-2 from the standard's layout, for the cases that the field records lack. */
public record Seg2File(ByteOrder order, int code, String terminator, List<String> common) {
    /** @param strings each trace's own */
    public byte[] bytes(List<List<String>> strings, double[][] samples) {
        ByteBuffer file = ByteBuffer.allocate(4096 + samples.length * (1024 + 8 * samples[0].length))
                .order(order);
        file.putShort((short) 0x3A55)
                .putShort((short) 1)
                .putShort((short) (4 * samples.length))
                .putShort((short) samples.length)
                .put((byte) terminator.length())
                .put(terminator.getBytes(ISO_8859_1));
        put(file.position(32 + 4 * samples.length), common);
        for (int t = 0; t < samples.length; t++) {
            int start = file.position();
            put(file.putInt(32 + 4 * t, start).position(start + 32), strings.get(t));
            int data = file.position();
            for (int i = 0; i < samples[t].length; i++) {
                double value = samples[t][i];
                switch (code) {
                    case 1 -> file.putShort((short) value);
                    case 2 -> file.putInt((int) value);
                    // With an exponent of 1 for all four, in one's complement.
                    case 3 ->
                        (i % 4 == 0 ? file.putShort((short) 0x1111) : file)
                                .putShort((short) (value < 0 ? value / 2 - 1 : value / 2));
                    case 4 -> file.putFloat((float) value);
                    default -> file.putDouble(value);
                }
            }
            file.putShort(start, (short) 0x4422)
                    .putShort(start + 2, (short) (data - start))
                    .putInt(start + 4, file.position() - data)
                    .putInt(start + 8, samples[t].length)
                    .put(start + 12, (byte) code);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private void put(ByteBuffer file, List<String> strings) {
        strings.forEach(text -> file.putShort((short) (2 + text.length() + terminator.length()))
                .put((text + terminator).getBytes(ISO_8859_1)));
        file.position((file.position() + 5) / 4 * 4);
    }
}
