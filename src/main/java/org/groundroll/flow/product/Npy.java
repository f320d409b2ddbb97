package org.groundroll.flow.product;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NumPy's {@code .npy} format 1.0, for rectangular arrays of floats, doubles and ints in C order. */
final class Npy {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final Pattern SHAPE = Pattern.compile("'shape': \\(([\\d, ]*)\\)");

    private Npy() {}

    /** The lengths of an array's dimensions, or nothing if it is ragged or empty. */
    static Optional<List<Integer>> shape(Object array) {
        int length = Array.getLength(array);
        if (length == 0 || !(array instanceof Object[] rows)) {
            return length == 0 ? Optional.empty() : Optional.of(List.of(length));
        }
        Optional<List<Integer>> first = shape(rows[0]);
        return first.filter(inner -> Stream.of(rows).allMatch(row -> shape(row).equals(first)))
                .map(inner -> Stream.concat(Stream.of(length), inner.stream()).toList());
    }

    static byte[] write(Object array, List<Integer> shape) {
        Class<?> element = element(array.getClass());
        String header = "{'descr': '" + (element == double.class ? "<f8" : element == float.class ? "<f4" : "<i4")
                + "', 'fortran_order': False, 'shape': ("
                + shape.stream().map(length -> length + ", ").collect(Collectors.joining()) + "), }";
        // The data starts on a multiple of 64 bytes.
        header += " ".repeat(63 - (MAGIC.length + 2 + header.length()) % 64) + "\n";
        int bytes = shape.stream().reduce(element == double.class ? 8 : 4, Math::multiplyExact);
        ByteBuffer buffer =
                ByteBuffer.allocate(MAGIC.length + 2 + header.length() + bytes).order(ByteOrder.LITTLE_ENDIAN);
        buffer.put(MAGIC).putShort((short) header.length()).put(header.getBytes(US_ASCII));
        copy(array, buffer, true);
        return buffer.array();
    }

    static <T> T read(byte[] bytes, Class<T> type) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int headerLength = buffer.getShort(MAGIC.length);
        Matcher shape = SHAPE.matcher(new String(bytes, MAGIC.length + 2, headerLength, US_ASCII));
        if (!shape.find()) {
            throw new IOException("an array in the store has no shape");
        }
        Object array = Array.newInstance(
                element(type),
                Pattern.compile("[, ]+")
                        .splitAsStream(shape.group(1))
                        .mapToInt(Integer::parseInt)
                        .toArray());
        copy(array, buffer.position(MAGIC.length + 2 + headerLength), false);
        return type.cast(array);
    }

    private static Class<?> element(Class<?> type) {
        return type.isArray() ? element(type.getComponentType()) : type;
    }

    private static void copy(Object array, ByteBuffer buffer, boolean write) {
        if (array instanceof Object[] rows) {
            for (Object row : rows) {
                copy(row, buffer, write);
            }
            return;
        }
        if (array instanceof double[] values) {
            var unused = write
                    ? buffer.asDoubleBuffer().put(values)
                    : buffer.asDoubleBuffer().get(values);
        } else if (array instanceof float[] values) {
            var unused = write
                    ? buffer.asFloatBuffer().put(values)
                    : buffer.asFloatBuffer().get(values);
        } else if (array instanceof int[] values) {
            var unused = write
                    ? buffer.asIntBuffer().put(values)
                    : buffer.asIntBuffer().get(values);
        }
        buffer.position(buffer.position() + Array.getLength(array) * (array instanceof double[] ? 8 : 4));
    }
}
