package org.groundroll.method.downhole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Point;

/**
 * Which way a level's horizontal sensors point. A down-going P wave moves the ground away from the source as it moves it
 * down, so each horizontal is regressed on the vertical, through the origin, in the window after the first break.
 *
 * @param azimuth of the first horizontal, clockwise from north; the second points a right angle to its left
 * @param error one standard deviation, in degrees
 */
public record Orientation(Point receiver, double azimuth, double error) {
    /** An azimuth that is less sure than this is not used. */
    private static final double LARGEST_ERROR = 25;

    /** The slope of one windowed trace against another through the origin. */
    static double slope(double[] x, double[] y) {
        return Vectors.dot(x, y) / Vectors.dot(x, x);
    }

    private static double bearing(Station station) {
        return Math.atan2(
                station.receiver().x() - station.source().x(),
                station.receiver().y() - station.source().y());
    }

    public static List<Orientation> of(Well well) {
        List<PulseWindow> windows = PulseWindow.of(well, PulseWindow.USUAL_LENGTH);
        Map<Point, List<double[]>> votes = new LinkedHashMap<>();
        for (int i = 0; i < well.size(); i++) {
            Station station = well.stations().get(i);
            if (station.horizontals() && station.offset() > 0) {
                PulseWindow window = windows.get(i);
                double[][] cut = Stream.of(well.vertical()[i], well.first()[i], well.second()[i])
                        .map(trace -> window.cut(Vectors.doubles(trace), well.time()))
                        .toArray(double[][]::new);
                double first = slope(cut[0], cut[1]);
                double second = slope(cut[0], cut[2]);
                double angle = Math.atan2(second, first);
                // What moves across the direction found is noise, of which the window holds about two independent
                // values.
                double[] across =
                        Vectors.of(cut[0].length, t -> cut[2][t] * Math.cos(angle) - cut[1][t] * Math.sin(angle));
                double variance = 1e-6
                        + Vectors.dot(across, across)
                                / (2 * Vectors.dot(cut[0], cut[0]) * (first * first + second * second));
                votes.computeIfAbsent(station.receiver(), receiver -> new ArrayList<>())
                        .add(new double[] {bearing(station) + angle, 1 / variance});
            }
        }
        return votes.entrySet().stream()
                .map(level -> mean(
                        level.getKey(),
                        level.getValue().stream().filter(vote -> vote[1] > 0).toList()))
                .toList();
    }

    private static Orientation mean(Point receiver, List<double[]> votes) {
        double weight = Vectors.sum(Vectors.of(votes, vote -> vote[1]));
        double angle = Math.atan2(
                Vectors.sum(Vectors.of(votes, vote -> vote[1] * Math.sin(vote[0]))),
                Vectors.sum(Vectors.of(votes, vote -> vote[1] * Math.cos(vote[0]))));
        double scatter = Vectors.sum(Vectors.of(
                        votes, vote -> vote[1] * Math.pow(Math.IEEEremainder(vote[0] - angle, 2 * Math.PI), 2)))
                / Math.max(1, votes.size() - 1);
        return new Orientation(
                receiver,
                (Math.toDegrees(angle) + 360) % 360,
                Math.toDegrees(Math.sqrt(Math.max(1, scatter) / weight)));
    }

    public boolean isSure() {
        return error <= LARGEST_ERROR;
    }

    /** Turns the horizontals away from the source and across. A level that cannot be oriented keeps only its vertical. */
    public static Well rotated(Well well, List<Orientation> orientations) {
        List<Station> stations = new ArrayList<>();
        float[][] radial = new float[well.size()][well.time().count()];
        float[][] transverse = new float[well.size()][well.time().count()];
        for (int i = 0; i < well.size(); i++) {
            Station station = well.stations().get(i);
            Optional<Orientation> known = orientations.stream()
                    .filter(one -> station.horizontals() && one.receiver().equals(station.receiver()) && one.isSure())
                    .findFirst();
            stations.add(new Station(station.source(), station.receiver(), station.firstBreak(), known.isPresent()));
            double angle = known.map(one -> Math.toRadians(one.azimuth())).orElse(0.0) - bearing(station);
            for (int t = 0; t < radial[i].length && known.isPresent(); t++) {
                radial[i][t] = (float) (well.first()[i][t] * Math.cos(angle) + well.second()[i][t] * Math.sin(angle));
                transverse[i][t] =
                        (float) (well.second()[i][t] * Math.cos(angle) - well.first()[i][t] * Math.sin(angle));
            }
        }
        return new Well(well.time(), stations, well.vertical(), radial, transverse);
    }
}
