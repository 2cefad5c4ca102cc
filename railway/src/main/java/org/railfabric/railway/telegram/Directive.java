package org.railfabric.railway.telegram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.TrackRange;

/**
 * Operator to zone controller: an order that stands until it is lifted. A long one comes in parts with the same id.
 *
 * @param train the only one that it binds, or {@link Message#NO_TRAIN} for all
 */
public record Directive(int id, Kind kind, int train, double speedMs, List<TrackRange> ranges, List<Integer> platforms)
        implements Message.Command {
    /** What is ordered. */
    public enum Kind implements Labelled {
        HOLD,
        RESTRICTION,
        SKIP,
        SHORT_TURN,
        COUPLE,
        SPLIT,

        /** No train enters, unless it cannot stop. Those inside run on. */
        CLOSURE,

        /** A closure that begins at the station before. */
        CLOSURE_FROM_STATION,

        /** A closure for all but its train. */
        WORK_SITE,

        /** No train moves there. */
        STOP_ALL,

        /** A closure, and the zone says when no train or authority is left in it. */
        GATES_WANTED,
        GATES_SHUT,

        /** The zones whose track it takes in switch off their traction supply. */
        POWER_OFF;

        public boolean closes() {
            return switch (this) {
                case CLOSURE, CLOSURE_FROM_STATION, WORK_SITE, STOP_ALL, GATES_WANTED, GATES_SHUT -> true;
                default -> false;
            };
        }
    }

    private static final int RANGES_PER_PART = 40;

    public static Directive onTrack(int id, Kind kind, int train, List<TrackRange> ranges) {
        return new Directive(id, kind, train, 0, ranges, List.of());
    }

    public static Directive atPlatforms(int id, Kind kind, int train, List<Integer> platforms) {
        return new Directive(id, kind, train, 0, List.of(), platforms);
    }

    public boolean binds(int address) {
        return kind == Kind.WORK_SITE ? train != address : train == Message.NO_TRAIN || train == address;
    }

    public boolean touches(Railway railway, int zone) {
        return railway.sections().of(zone).stream()
                .anyMatch(section -> ranges.stream().anyMatch(range -> range.touches(section.edge())));
    }

    /** Each fits in a telegram. */
    public List<Directive> parts() {
        List<Directive> parts = new ArrayList<>();
        for (int from = 0; from == 0 || from < ranges.size(); from += RANGES_PER_PART) {
            parts.add(with(ranges.subList(from, Math.min(ranges.size(), from + RANGES_PER_PART))));
        }
        return parts;
    }

    public Directive joinedWith(Directive part) {
        return with(
                Stream.concat(ranges.stream(), part.ranges.stream()).distinct().toList());
    }

    private Directive with(List<TrackRange> others) {
        return new Directive(id, kind, train, speedMs, List.copyOf(others), platforms);
    }
}
