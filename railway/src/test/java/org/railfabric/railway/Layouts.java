package org.railfabric.railway;

import static org.railfabric.railway.Fixtures.ZONE;

import java.util.List;
import java.util.stream.IntStream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Switch;

/** Layouts with more than one switch. Every switch is fouled for 20 m along each branch. */
public final class Layouts {
    /** The routes of {@link #crossover}. */
    public static final int MAIN_LINE = 0;

    public static final int OTHER_LINE = 1;
    public static final int CROSSING = 2;

    /** The routes of {@link #singleTrack}. */
    public static final int EAST_BY_MAIN = 0;

    public static final int WEST_BY_LOOP = 1;

    private Layouts() {}

    /**
     * Two lines of 2,000 m, and 60 m of track from switch 0 half way along the main line to switch 1 half way along
     * the other. Both switches start out set for the crossing, so each must be thrown to protect the other line.
     */
    public static Atlas crossover(int otherZone) {
        return crossover(otherZone, 60);
    }

    public static Atlas crossover(int otherZone, double crossingM) {
        return new Atlas(
                List.of(
                        Fixtures.edge(0, 0, 1, 1000, ZONE),
                        Fixtures.edge(1, 1, 2, 1000, ZONE),
                        Fixtures.edge(2, 3, 4, 1000, otherZone),
                        Fixtures.edge(3, 4, 5, 1000, otherZone),
                        Fixtures.edge(4, 1, 4, crossingM, ZONE)),
                List.of(turnout(0, 1, 0, 4, 1, ZONE), turnout(1, 4, 3, 4, 2, otherZone)),
                List.of(),
                List.of(List.of(0, 2), List.of(4, 6), List.of(0, 8, 6)));
    }

    /** Double track for 1,000 m, single track of this length, and double track for 1,000 m again. */
    public static Atlas singleTrack(double lengthM) {
        return new Atlas(
                List.of(
                        Fixtures.edge(0, 0, 1, 1000, ZONE),
                        Fixtures.edge(1, 1, 2, lengthM, ZONE),
                        Fixtures.edge(2, 2, 3, 1000, ZONE),
                        Fixtures.edge(3, 4, 2, 1000, ZONE),
                        Fixtures.edge(4, 1, 5, 1000, ZONE)),
                List.of(turnout(0, 1, 1, 0, 4, ZONE), turnout(1, 2, 1, 2, 3, ZONE)),
                List.of(),
                List.of(List.of(0, 2, 4), List.of(6, 3, 8)));
    }

    /** A ring of four edges of 200 m. Route 0 runs over the first three, and route 1 from the third to the first. */
    public static Atlas ring() {
        return new Atlas(
                IntStream.range(0, 4)
                        .mapToObj(id -> Fixtures.edge(id, id, (id + 1) % 4, 200, ZONE))
                        .toList(),
                List.of(),
                List.of(),
                List.of(List.of(0, 2, 4), List.of(4, 6, 0)));
    }

    /** One line that runs for 1,000 m in a zone, so far in the next, and for 1,000 m in the first again. */
    public static Atlas excursion(double awayM) {
        return new Atlas(
                List.of(
                        Fixtures.edge(0, 0, 1, 1000, ZONE),
                        Fixtures.edge(1, 1, 2, awayM, Fixtures.NEXT_ZONE),
                        Fixtures.edge(2, 2, 3, 1000, ZONE)),
                List.of(),
                List.of(),
                List.of(List.of(0, 2, 4)));
    }

    public static Switch turnout(int id, int node, int toe, int left, int right, int zone) {
        return new Switch(id, "W" + id, node, toe, left, right, 20, zone);
    }
}
