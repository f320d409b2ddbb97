package org.groundroll.figure;

import java.util.ArrayList;
import java.util.List;

/** A table for a person to read. */
public record Listing(List<String> headings, List<List<String>> rows) {
    public static Listing of(String... headings) {
        return new Listing(List.of(headings), new ArrayList<>());
    }

    public Listing add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }
}
