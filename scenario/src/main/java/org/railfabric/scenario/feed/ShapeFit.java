package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places a trip's stops along its shape. The nearest point will not do where a shape passes a stop twice, so this
 * finds the best chain of passes that keeps the stops in order, and leaves out the stops that do not fit.
 */
final class ShapeFit {
    /** What placing one more stop is worth, against the metres that stops lie off the shape. */
    private static final double REWARD_M = 100_000;

    /** Makes the direct way win over one that goes on to the terminus and comes back on a slightly nearer track. */
    private static final double DETOUR_WEIGHT = 0.1;

    private static final int MAX_STOPS_SKIPPED = 10;
    private static final int MAX_LAPS = 20;

    private final Shape shape;
    private final List<StopTime> stays;

    /** The end of the best chain that has this stop at this position. */
    private record Link(
            int stop,
            double positionM,
            double score,
            @Nullable Link previous) {}

    private ShapeFit(Shape shape, List<StopTime> stays) {
        this.shape = shape;
        this.stays = stays;
    }

    /** Metres along the shape in the direction of travel; NaN for a stop that cannot be placed. */
    static double[] positionsM(Shape shape, List<StopTime> stays) {
        ShapeFit fit = new ShapeFit(shape, stays);
        double[] best = fit.project(1);
        if (placed(best) < stays.size()) {
            best = better(best, fit.byMarks());
            // Some feeds give both directions of a line the same shape.
            best = better(best, fit.project(-1));
            fit.scaleMarksBetweenPlacedStops(best);
        }
        return best;
    }

    private static double[] better(double[] one, double[] other) {
        return placed(other) > placed(one) ? other : one;
    }

    private static long placed(double[] positionsM) {
        return Arrays.stream(positionsM).filter(Double::isFinite).count();
    }

    private double[] project(int direction) {
        int laps = laps();
        List<List<Link>> links = new ArrayList<>();
        Link best = null;
        for (int stop = 0; stop < stays.size(); stop++) {
            Point point = stays.get(stop).stop().point();
            List<Link> here = new ArrayList<>();
            for (int lap = 0; point != null && lap < laps; lap++) {
                for (Shape.Pass pass : shape.passesBy(point)) {
                    double positionM = direction * pass.positionM() + lap * shape.lengthM();
                    Link link = extend(links, point, new Link(stop, positionM, REWARD_M - pass.offsetM(), null));
                    here.add(link);
                    best = best == null || link.score() > best.score() ? link : best;
                }
            }
            links.add(here);
        }
        double[] positionsM = nowhere();
        for (Link link = best; link != null; link = link.previous()) {
            positionsM[link.stop()] = link.positionM();
        }
        return positionsM;
    }

    private Link extend(List<List<Link>> links, Point point, Link alone) {
        Link best = alone;
        for (int stop = Math.max(0, alone.stop() - 1 - MAX_STOPS_SKIPPED); stop < alone.stop(); stop++) {
            Point earlier = stays.get(stop).stop().point();
            double straightM = earlier == null ? 0 : earlier.metresTo(point);
            for (Link previous : links.get(stop)) {
                double alongM = alone.positionM() - previous.positionM();
                double score = previous.score() + alone.score() - DETOUR_WEIGHT * Math.abs(alongM - straightM);
                if (alongM > 0 && score > best.score()) {
                    best = new Link(alone.stop(), alone.positionM(), score, previous);
                }
            }
        }
        return best;
    }

    /** On a circle a trip may start anywhere, and go round more than once. */
    private int laps() {
        if (!shape.isClosed()) {
            return 1;
        }
        Map<String, Long> visits =
                stays.stream().collect(Collectors.groupingBy(stay -> stay.stop().id(), Collectors.counting()));
        return (int) Math.min(MAX_LAPS, Collections.max(visits.values()) + 1);
    }

    /** The two tables may count in different units, so the marks must agree with whatever coordinates there are. */
    private double[] byMarks() {
        double[] positionsM = stays.stream()
                .mapToDouble(stay -> shape.positionOfMark(stay.mark()))
                .toArray();
        for (int i = 0; i < positionsM.length; i++) {
            Point point = stays.get(i).stop().point();
            double positionM = positionsM[i];
            if (point != null
                    && shape.passesBy(point).stream()
                            .noneMatch(pass -> Math.abs(pass.positionM() - positionM) <= Shape.REACH_M)) {
                return nowhere();
            }
        }
        return positionsM;
    }

    /** Whatever their unit, marks say how a stop without coordinates divides the way between its neighbours. */
    private void scaleMarksBetweenPlacedStops(double[] positionsM) {
        int[] placed = IntStream.range(0, stays.size())
                .filter(i -> Double.isFinite(positionsM[i]))
                .toArray();
        for (int next = 1; next < placed.length; next++) {
            int from = placed[next - 1];
            int to = placed[next];
            for (int i = from + 1; i < to; i++) {
                double share = (stays.get(i).mark() - stays.get(from).mark())
                        / (stays.get(to).mark() - stays.get(from).mark());
                if (stays.get(i).stop().point() == null && share > 0 && share < 1) {
                    positionsM[i] = positionsM[from] + share * (positionsM[to] - positionsM[from]);
                }
            }
        }
    }

    private double[] nowhere() {
        double[] positionsM = new double[stays.size()];
        Arrays.fill(positionsM, Double.NaN);
        return positionsM;
    }
}
