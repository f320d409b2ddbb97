package org.groundroll.input;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Bytes that can be read at any position, from a disk or from a bucket. */
public interface ByteSource extends Closeable {
    long size();

    /** Fills the buffer's remaining space from the position on, or fails. */
    void read(long position, ByteBuffer into) throws IOException;

    /** Up to {@code length} bytes: fewer where the source ends. */
    default ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.max(0, Math.min(length, size() - position)));
        if (buffer.hasRemaining()) {
            read(position, buffer);
        }
        return buffer.flip();
    }

    @Override
    default void close() throws IOException {}

    static ByteSource of(byte[] bytes) {
        return new ByteSource() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public void read(long position, ByteBuffer into) throws IOException {
                if (position + into.remaining() > bytes.length) {
                    throw new EOFException("the data ends at byte " + bytes.length);
                }
                into.put(bytes, (int) position, into.remaining());
            }
        };
    }

    static ByteSource of(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        long size = channel.size();
        return new ByteSource() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long position, ByteBuffer into) throws IOException {
                for (long at = position; into.hasRemaining(); ) {
                    int count = channel.read(into, at);
                    if (count < 0) {
                        throw new EOFException(file + " became shorter while it was being read");
                    }
                    at += count;
                }
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }
}
