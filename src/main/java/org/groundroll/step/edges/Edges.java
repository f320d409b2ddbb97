package org.groundroll.step.edges;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.groundroll.figure.Figure;
import org.groundroll.figure.Listing;
import org.groundroll.flow.contract.Kind;
import org.groundroll.flow.contract.StepContext;
import org.groundroll.format.Table;
import org.groundroll.input.Numbers;
import org.groundroll.input.Words;
import org.groundroll.method.edges.Edge;
import org.groundroll.numerics.Nice;

/** The discontinuities that a flow stands behind. */
public record Edges(List<Edge> edges) {
    public static final Kind<Edges> KIND = Kind.of("edges", Edges.class);
    static final String TITLE = "Discontinuities";
    static final String CONFIDENCE_HELP =
            "The confidence that a pick needs: one less the chance of so strong a pick anywhere on a line with nothing in it";

    /** Stores them, and writes {@code edges.csv}. */
    void publish(StepContext context) throws IOException {
        Table table = new Table("position_m,uncertainty_m,confidence,kind,evidence");
        edges.forEach(edge -> table.add(
                rounded(edge.position(), edge),
                Nice.round(edge.uncertainty(), 2),
                Math.floor(edge.confidence() * 1e4) / 1e4,
                edge.kind(),
                edge.evidence()));
        context.put(KIND, this);
        context.publish("edges.csv", table.csv());
        context.fact("edges", edges.size());
    }

    /** A position with the digits that its uncertainty allows. */
    private static double rounded(double value, Edge edge) {
        double unit = Math.pow(10, 1 - Math.floor(Math.log10(edge.uncertainty())));
        return Math.rint(value * unit) / unit;
    }

    static String where(Edge edge) {
        return Numbers.text(rounded(edge.position(), edge), 9) + " ± " + Numbers.text(edge.uncertainty(), 2) + " m";
    }

    /** The main finding, for a search between two positions. */
    String sentence(double from, double to) {
        String searched = "between " + Numbers.text(from) + " and " + Numbers.text(to) + " m";
        if (edges.isEmpty()) {
            return "No discontinuity stands out from the line's own scatter " + searched
                    + ". Nearer the ends of the line none could be found.";
        }
        return (edges.size() == 1 ? "One discontinuity stands" : edges.size() + " discontinuities stand") + " out "
                + searched + ": at " + edges.stream().map(Edges::where).collect(Collectors.joining(", ")) + ".";
    }

    Listing listing() {
        Listing table = Listing.of("Position", "Kind", "Confidence", "Evidence");
        edges.forEach(edge -> table.add(
                where(edge).replace(' ', '\u00A0'),
                Words.of(edge.kind()),
                edge.confidence() > 0.999 ? ">\u00A00.999" : Words.format("%.3f", edge.confidence()),
                edge.evidence().replace("+/-", "±")));
        return table;
    }

    Figure mark(Figure figure) {
        edges.forEach(edge -> figure.markX(
                (edge.kind() == Edge.Nature.EDGE ? "" : Words.of(edge.kind()) + ", ")
                        + Numbers.text(rounded(edge.position(), edge), 9) + " m",
                edge.position(),
                edge.uncertainty()));
        return figure;
    }
}
