package org.groundroll.figure;

import java.util.ArrayList;
import java.util.List;

/** One plot: an image or wiggles underneath, if any, then series, then markers. */
public record Figure(
        String title,
        String caption,
        Shape shape,
        Scale x,
        Scale y,
        List<Image> images,
        List<Wiggles> wiggles,
        List<Series> series,
        List<Marker> markers) {
    /** The room that a figure takes. */
    public enum Shape {
        WIDE,
        HALF,
        /** Half the width, with equal lengths on its two axes. */
        SQUARE,
        /** Half the width, and higher. */
        TALL
    }

    /** A labelled line across the plot at a value of x or y, with a band of the given half-width. */
    public record Marker(String label, boolean onX, double value, double halfWidth) {}

    public static Figure of(Shape shape, String title, Scale x, Scale y, String caption) {
        return new Figure(
                title,
                caption,
                shape,
                x,
                y,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    public Figure add(Image image) {
        images.add(image);
        return this;
    }

    public Figure add(Wiggles traces) {
        wiggles.add(traces);
        return this;
    }

    public Figure add(Series more) {
        series.add(more);
        return this;
    }

    public Figure markX(String label, double value, double halfWidth) {
        markers.add(new Marker(label, true, value, halfWidth));
        return this;
    }

    public Figure markY(String label, double value) {
        markers.add(new Marker(label, false, value, 0));
        return this;
    }
}
