package org.groundroll.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * A titled part of a report.
 *
 * @param place where it stands; sections of one place keep the order of their steps
 */
public record Section(Place place, String title, List<String> text, List<Figure> figures, List<Listing> tables) {
    /** The parts of a report, in order. */
    public enum Place {
        FINDINGS,
        SURVEY,
        WORKING,
        RESULTS
    }

    public static Section of(Place place, String title, String... text) {
        return new Section(place, title, new ArrayList<>(List.of(text)), new ArrayList<>(), new ArrayList<>());
    }

    public Section add(Figure figure) {
        figures.add(figure);
        return this;
    }

    public Section add(Listing table) {
        tables.add(table);
        return this;
    }
}
