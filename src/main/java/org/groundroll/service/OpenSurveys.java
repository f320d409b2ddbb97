package org.groundroll.service;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundroll.flow.OpenSurvey;
import org.groundroll.input.InputFolder;
import org.jspecify.annotations.Nullable;

/** The surveys of the last few runs whose parts this worker took, kept open so that each is listed or unzipped once. */
final class OpenSurveys {
    private static final int KEPT = 3;

    interface Use {
        void of(InputFolder folder) throws IOException;
    }

    private static final class Held {
        private @Nullable OpenSurvey survey;
        private int users;
    }

    private final Places places;
    private final Map<String, Held> byRun = new LinkedHashMap<>(16, 0.75f, true);

    OpenSurveys(Places places) {
        this.places = places;
    }

    void with(String run, String input, Use use) throws IOException {
        Held held;
        synchronized (byRun) {
            held = byRun.computeIfAbsent(run, id -> new Held());
            held.users++;
        }
        try {
            InputFolder folder;
            synchronized (held) {
                held.survey = held.survey == null ? places.open(input) : held.survey;
                folder = held.survey.folder();
            }
            use.of(folder);
        } finally {
            release(held);
        }
    }

    private void release(Held held) throws IOException {
        synchronized (byRun) {
            held.users--;
            for (Iterator<Held> oldest = byRun.values().iterator(); byRun.size() > KEPT && oldest.hasNext(); ) {
                Held idle = oldest.next();
                if (idle.users == 0) {
                    oldest.remove();
                    if (idle.survey != null) {
                        idle.survey.close();
                    }
                }
            }
        }
    }
}
