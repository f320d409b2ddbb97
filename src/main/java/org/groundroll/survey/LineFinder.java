package org.groundroll.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the lines that receivers lie on: one that is straight or crooked, or several that cross. */
public final class LineFinder {
    /** A line of a layout, and the receivers on it. */
    public record Branch(Line line, List<Point> receivers) {}

    /** Receivers are followed this many at a time, so that the scatter in planting does not lengthen the line. */
    private static final int STRIDE = 3;

    private final List<Point> points;
    private final List<List<Integer>> neighbours = new ArrayList<>();

    private LineFinder(List<Point> points) {
        this.points = points;
        points.forEach(point -> neighbours.add(new ArrayList<>()));
        joinNearest();
    }

    /** The lines, the one with the most receivers first. */
    public static List<Branch> find(List<Point> receivers, double spacing) {
        List<Branch> branches = new ArrayList<>();
        List<Point> left = receivers;
        while (!left.isEmpty()) {
            Line straight = Line.straight(left);
            Line line = left.stream().allMatch(point -> straight.distance(point) <= spacing / 2)
                    ? straight
                    : new LineFinder(left).follow();
            Map<Boolean, List<Point>> on =
                    left.stream().collect(Collectors.partitioningBy(point -> line.distance(point) <= 1.5 * spacing));
            List<Point> members = on.getOrDefault(true, List.of());
            left = members.isEmpty() ? List.of() : on.getOrDefault(false, List.of());
            // A receiver or two planted aside is no line of its own.
            if (branches.isEmpty() || members.size() > STRIDE) {
                branches.add(new Branch(line, members));
            }
        }
        if (branches.size() > 1) {
            // Near a crossing each line has taken receivers of the other.
            List<Line> lines = branches.stream().map(Branch::line).toList();
            branches.replaceAll(branch -> new Branch(
                    branch.line(),
                    receivers.stream()
                            .filter(point -> lines.stream()
                                    .allMatch(other ->
                                            branch.line().distance(point) <= other.distance(point) + spacing / 4))
                            .toList()));
        }
        branches.sort(Comparator.comparingInt(branch -> -branch.receivers().size()));
        return branches;
    }

    /** Prim's minimum spanning tree. */
    private void joinNearest() {
        double[] gap = new double[points.size()];
        int[] nearest = new int[points.size()];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int last = 0, joined = 1; joined < points.size(); joined++) {
            gap[last] = -1;
            int next = -1;
            for (int i = 0; i < gap.length; i++) {
                double distance = points.get(i).distanceTo(points.get(last));
                if (distance < gap[i]) {
                    gap[i] = distance;
                    nearest[i] = last;
                }
                next = gap[i] >= 0 && (next < 0 || gap[i] < gap[next]) ? i : next;
            }
            neighbours.get(next).add(nearest[next]);
            neighbours.get(nearest[next]).add(next);
            last = next;
        }
    }

    /** Walks the tree from a far end, going as straight as it can at each fork. */
    private Line follow() {
        List<Integer> farthest = longestPath(0, -1);
        List<Integer> path = longestPath(farthest.get(farthest.size() - 1), -1);
        for (int i = STRIDE; i < path.size() - 1; i++) {
            int here = path.get(i);
            if (neighbours.get(here).size() > 2) {
                Point behind = points.get(path.get(Math.max(0, i - 2 * STRIDE)));
                List<Integer> best = path.subList(i + 1, path.size());
                for (int next : neighbours.get(here)) {
                    List<Integer> way = next == path.get(i - 1) ? best : longestPath(next, here);
                    if (way.size() > STRIDE && straightness(behind, here, way) > straightness(behind, here, best)) {
                        best = way;
                    }
                }
                path = Stream.concat(path.subList(0, i + 1).stream(), best.stream())
                        .toList();
            }
        }
        List<Point> vertices = new ArrayList<>();
        int segments = Math.max(1, (path.size() - 1) / STRIDE);
        for (int i = 0; i <= segments; i++) {
            vertices.add(points.get(path.get((int) Math.round((double) i * (path.size() - 1) / segments))));
        }
        return Line.through(vertices);
    }

    private double straightness(Point behind, int here, List<Integer> way) {
        Point ahead = points.get(way.get(Math.min(way.size() - 1, 2 * STRIDE)));
        return behind.distanceTo(ahead)
                / (behind.distanceTo(points.get(here)) + points.get(here).distanceTo(ahead));
    }

    /** The longest way on from a point that does not go through the barred one. */
    private List<Integer> longestPath(int start, int barred) {
        int[] from = new int[points.size()];
        double[] length = new double[points.size()];
        from[start] = barred;
        int end = start;
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int here = open.pop();
            end = length[here] > length[end] ? here : end;
            for (int next : neighbours.get(here)) {
                if (next != from[here]) {
                    from[next] = here;
                    length[next] = length[here] + points.get(here).distanceTo(points.get(next));
                    open.push(next);
                }
            }
        }
        Deque<Integer> path = new ArrayDeque<>();
        for (int at = end; at != barred; at = from[at]) {
            path.push(at);
        }
        return List.copyOf(path);
    }
}
