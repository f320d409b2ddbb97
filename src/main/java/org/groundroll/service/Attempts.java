package org.groundroll.service;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.groundroll.input.BadInputException;
import org.groundroll.store.ObjectStore;

/**
 * Counts the times that a task has taken its worker down with it. An attempt leaves a mark in the store, and takes it
 * away however it ends, so only a process that died leaves one behind.
 */
record Attempts(ObjectStore objects, String prefix) {
    static final int MOST_DEATHS = 3;

    interface Task {
        void run() throws IOException;
    }

    void run(Task task) throws IOException {
        clear();
        if (objects.list(prefix).size() >= MOST_DEATHS) {
            throw new BadInputException(
                    "the run",
                    "its worker died " + MOST_DEATHS + " times while working on it, most likely for lack of memory",
                    "Give the workers more memory or use coarser bins, and repeat the run");
        }
        String mark = prefix + UUID.randomUUID();
        objects.put(mark, new byte[] {'\n'});
        try {
            task.run();
        } finally {
            FORGOTTEN.add(mark);
            clear();
        }
    }

    /** Marks of attempts that ended while the store was away, which must not count as deaths. */
    private static final Set<String> FORGOTTEN = ConcurrentHashMap.newKeySet();

    private void clear() throws IOException {
        for (String mark : List.copyOf(FORGOTTEN)) {
            if (mark.startsWith(prefix)) {
                objects.delete(mark);
                FORGOTTEN.remove(mark);
            }
        }
    }
}
