package org.groundroll.survey;

import java.util.List;

/** The way that waves travel along the line. */
public enum Direction {
    /** Toward larger positions. */
    POSITIVE,
    NEGATIVE,
    /** The two pooled. */
    BOTH;

    public static final List<Direction> ONE_WAY = List.of(POSITIVE, NEGATIVE);

    /** The index in arrays that have a slot for each direction. */
    public int slot() {
        return this == POSITIVE ? 0 : this == NEGATIVE ? 1 : 2;
    }
}
