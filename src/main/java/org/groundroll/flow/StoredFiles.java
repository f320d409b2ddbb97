package org.groundroll.flow;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.groundroll.input.BadInputException;
import org.groundroll.input.ByteSource;
import org.groundroll.input.InputFile;
import org.groundroll.input.Sha256;
import org.groundroll.store.ObjectStore;
import org.jspecify.annotations.Nullable;

/** Objects of a store as a survey's files. They are read in blocks, of which the latest are kept, since headers are read in many small pieces. */
final class StoredFiles {
    private static final int BLOCK_BYTES = 2 << 20;
    private static final int BLOCKS_KEPT = 32;
    private static final int CACHED_BYTES = BLOCK_BYTES * BLOCKS_KEPT;

    private record Block(String key, long index) {}

    private final ObjectStore objects;
    private final @Nullable ObjectStore hashMemory;
    private final Map<Block, byte[]> blocks = new LinkedHashMap<>(16, 0.75f, true);
    private long cached;

    /** @param hashMemory where the hashes of large objects are kept, so that each worker need not read a whole file to know it */
    StoredFiles(ObjectStore objects, @Nullable ObjectStore hashMemory) {
        this.objects = objects;
        this.hashMemory = objects.tagsFollowContent() ? hashMemory : null;
    }

    InputFile file(String name, ObjectStore.Entry entry) {
        return new InputFile(name, entry.size(), () -> source(name, entry), file -> hash(file, entry));
    }

    private String hash(InputFile file, ObjectStore.Entry entry) throws IOException {
        if (hashMemory == null || entry.size() <= BLOCK_BYTES) {
            return file.hashByReading();
        }
        String key = "hashes/" + Sha256.of(objects.location(entry.key()) + "\n" + entry.size() + "\n" + entry.tag());
        Optional<String> known =
                hashMemory.read(key).map(bytes -> new String(bytes, US_ASCII)).filter(text -> text.length() == 64);
        if (known.isPresent()) {
            return known.get();
        }
        String hash = file.hashByReading();
        hashMemory.put(key, hash.getBytes(US_ASCII));
        return hash;
    }

    private ByteSource source(String name, ObjectStore.Entry entry) {
        return new ByteSource() {
            @Override
            public long size() {
                return entry.size();
            }

            @Override
            public void read(long position, ByteBuffer into) throws IOException {
                if (position + into.remaining() > entry.size()) {
                    throw new EOFException(name + " ends at byte " + entry.size());
                }
                for (long at = position; into.hasRemaining(); ) {
                    byte[] block = block(name, entry, at / BLOCK_BYTES);
                    int count = Math.min(into.remaining(), block.length - (int) (at % BLOCK_BYTES));
                    into.put(block, (int) (at % BLOCK_BYTES), count);
                    at += count;
                }
            }
        };
    }

    private byte[] block(String name, ObjectStore.Entry entry, long index) throws IOException {
        Block wanted = new Block(entry.key(), index);
        synchronized (this) {
            byte[] kept = blocks.get(wanted);
            if (kept != null) {
                return kept;
            }
        }
        int length = (int) Math.min(BLOCK_BYTES, entry.size() - index * BLOCK_BYTES);
        byte[] bytes = objects.readRange(entry, index * BLOCK_BYTES, length)
                .filter(read -> read.length == length)
                .orElseThrow(
                        () -> new BadInputException(name, "it was replaced while the run was under way", "Run again"));
        synchronized (this) {
            cached += blocks.put(wanted, bytes) == null ? length : 0;
            for (Iterator<byte[]> oldest = blocks.values().iterator(); cached > CACHED_BYTES; oldest.remove()) {
                cached -= oldest.next().length;
            }
        }
        return bytes;
    }
}
