package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The path of a trip over the ground. Positions on it are metres from its start, by its geometry alone. */
final class Shape {
    /** A stop further than this from a shape is not on it. The middle of a large station may be far from a track. */
    static final double REACH_M = 300;

    /** Places this near to each other along the shape count as one. */
    private static final double SAME_PLACE_M = 50;

    private static final int MAX_PASSES = 12;

    /** Marks are rounded, so a terminus may lie this share of the length beyond the end. */
    private static final double MARK_OVERRUN = 0.01;

    private final List<Vertex> vertices;
    private final double[] positionsM;
    private final int[] marked;
    private final Map<Point, List<Pass>> passes = new HashMap<>();

    record Vertex(long sequence, Point point, double mark) {}

    /** Where the shape comes nearest to a stop as it goes by. A loop goes by more than once. */
    record Pass(double positionM, double offsetM) {}

    Shape(List<Vertex> vertices) {
        this.vertices = vertices;
        positionsM = new double[vertices.size()];
        for (int i = 1; i < positionsM.length; i++) {
            positionsM[i] = positionsM[i - 1] + point(i - 1).metresTo(point(i));
        }
        int[] given = IntStream.range(0, vertices.size())
                .filter(i -> !Double.isNaN(mark(i)))
                .toArray();
        boolean rising = IntStream.range(1, given.length).allMatch(i -> mark(given[i]) >= mark(given[i - 1]));
        marked = rising ? given : new int[0];
    }

    double lengthM() {
        return positionsM[positionsM.length - 1];
    }

    boolean isClosed() {
        return point(0).metresTo(point(vertices.size() - 1)) < SAME_PLACE_M;
    }

    List<Pass> passesBy(Point stop) {
        return passes.computeIfAbsent(stop, this::findPasses);
    }

    /** The position of a shape_dist_traveled, or NaN if the shape's own values do not cover it. */
    double positionOfMark(double mark) {
        if (marked.length < 2) {
            return Double.NaN;
        }
        double first = mark(marked[0]);
        double last = mark(marked[marked.length - 1]);
        double within = Math.max(first, Math.min(last, mark));
        if (Double.isNaN(mark) || Math.abs(mark - within) > MARK_OVERRUN * (last - first)) {
            return Double.NaN;
        }
        int next = 1;
        while (mark(marked[next]) < within) {
            next++;
        }
        int from = marked[next - 1];
        int to = marked[next];
        double share = mark(to) > mark(from) ? (within - mark(from)) / (mark(to) - mark(from)) : 0;
        return positionsM[from] + share * (positionsM[to] - positionsM[from]);
    }

    /** Works on a flat map centred on the stop, which is true enough within reach of it. */
    private List<Pass> findPasses(Point stop) {
        List<Pass> found = new ArrayList<>();
        double eastM = Point.DEGREE_M * stop.narrowing();
        boolean approaching = true;
        for (int i = 1; i < positionsM.length; i++) {
            double x = stop.degreesEastTo(point(i - 1)) * eastM;
            double y = (point(i - 1).latitude() - stop.latitude()) * Point.DEGREE_M;
            double dx = point(i - 1).degreesEastTo(point(i)) * eastM;
            double dy = (point(i).latitude() - point(i - 1).latitude()) * Point.DEGREE_M;
            double square = dx * dx + dy * dy;
            double share = square == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / square));
            boolean nearsToTheEnd = square == 0 ? approaching : share == 1;
            if (nearsToTheEnd ? i == positionsM.length - 1 : (approaching || share > 0)) {
                double nearX = x + share * dx;
                double nearY = y + share * dy;
                double positionM = positionsM[i - 1] + share * (positionsM[i] - positionsM[i - 1]);
                add(new Pass(positionM, StrictMath.sqrt(nearX * nearX + nearY * nearY)), found);
            }
            approaching = nearsToTheEnd;
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(Pass::offsetM))
                .limit(MAX_PASSES)
                .toList();
    }

    private static void add(Pass pass, List<Pass> found) {
        if (pass.offsetM() > REACH_M) {
            return;
        }
        int last = found.size() - 1;
        if (last < 0 || pass.positionM() - found.get(last).positionM() > SAME_PLACE_M) {
            found.add(pass);
        } else if (pass.offsetM() < found.get(last).offsetM()) {
            found.set(last, pass);
        }
    }

    private Point point(int index) {
        return vertices.get(index).point();
    }

    private double mark(int index) {
        return vertices.get(index).mark();
    }
}
