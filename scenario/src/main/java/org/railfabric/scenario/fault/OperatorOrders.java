package org.railfabric.scenario.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Directive.Kind;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;

/**
 * What the operator orders, of its own accord or on word of an incident. These are timed, aimed and recorded as faults are.
 */
public final class OperatorOrders {
    /** The directives of one entry have ids from this many times its index. */
    private static final int IDS_PER_ORDER = 4;

    private OperatorOrders() {}

    /** The index of the entry that a directive was keyed in for; negative if the operator's module made it. */
    public static int indexOf(int directive) {
        return Math.floorDiv(directive, IDS_PER_ORDER);
    }

    private static Directive directive(Fault order, int number, Kind kind, double speedMs) {
        Target target = order.target();
        return new Directive(
                IDS_PER_ORDER * order.index() + number,
                kind,
                target.train(),
                speedMs,
                target.areas(),
                target.platforms());
    }

    private static double speedMs(Section order, String key, @Nullable String byDefault) {
        return order.quantity(key, Dimension.SPEED, byDefault, "5km/h", "500km/h");
    }

    /** One directive, which its target says all about. */
    record Plain(Kind kind) implements Effect.Order {
        @Override
        public List<Directive> directives(Fault order) {
            return List.of(directive(order, 0, kind, 0));
        }
    }

    /** No train runs faster than this on the target's track. */
    public record SpeedRestriction(double speedMs) implements Effect.Order {
        static SpeedRestriction read(Section order) {
            return new SpeedRestriction(OperatorOrders.speedMs(order, "speed", null));
        }

        /** A low speed, or else a closure. */
        static Effect.Order forIntrusion(Section order) {
            return order.flag("close", false)
                    ? new Plain(Kind.CLOSURE)
                    : new SpeedRestriction(OperatorOrders.speedMs(order, "speed", "15km/h"));
        }

        @Override
        public String title(String type) {
            return type + " to " + Words.speed(speedMs);
        }

        @Override
        public List<Directive> directives(Fault order) {
            return List.of(directive(order, 0, Kind.RESTRICTION, speedMs));
        }
    }

    /** Trains in a zone lose their traction. Others wait at the station before it, or at its border if they have left that. */
    record DeadSection() implements Effect.Order, Effect.OnVehicle {
        @Override
        public List<Directive> directives(Fault order) {
            return List.of(directive(order, 0, Kind.CLOSURE_FROM_STATION, 0), directive(order, 1, Kind.CLOSURE, 0));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().cutTraction();
            return true;
        }
    }

    /**
     * Closed track with a buffer at each end, which only the works train may enter.
     *
     * @param handbackUs for how long after it the track is restricted to {@code handbackMs}
     */
    record WorkSite(double bufferM, int worksTrain, double speedMs, double handbackMs, long handbackUs)
            implements Effect.Order {
        /** An address that no train has, so that the closure binds them all. */
        private static final int NO_WORKS_TRAIN = -2;

        static WorkSite read(Section site, Network network) {
            boolean restricted = site.has("handback_speed");
            return new WorkSite(
                    site.quantity("buffer", Dimension.LENGTH, "50m", "0m", "2km"),
                    site.has("works_train")
                            ? network.roster()
                                    .named(site, "works_train", Roster.Kind.TRAIN)
                                    .address()
                            : NO_WORKS_TRAIN,
                    OperatorOrders.speedMs(site, "speed", "15km/h"),
                    restricted ? OperatorOrders.speedMs(site, "handback_speed", null) : 0,
                    restricted ? site.timeUs("handback_for", "10min", "1s", "366d") : 0);
        }

        @Override
        public List<Directive> directives(Fault order) {
            int id = IDS_PER_ORDER * order.index();
            List<TrackRange> closed = order.target().areas().stream()
                    .map(area -> area.widenedBy(bufferM))
                    .toList();
            return List.of(
                    Directive.onTrack(id, Kind.WORK_SITE, worksTrain, closed),
                    new Directive(id + 1, Kind.RESTRICTION, Message.NO_TRAIN, speedMs, closed, List.of()));
        }

        @Override
        public long aftermathUs() {
            return handbackUs;
        }

        @Override
        public List<Directive> aftermath(Fault order) {
            return List.of(directive(order, 2, Kind.RESTRICTION, handbackMs));
        }
    }

    /** Resets the target's alarms, once. */
    public record Reset() implements Effect {
        static Reset read(Section order) {
            if (order.has("train") && order.has("station")) {
                throw order.placeOf("station").error("reset a train or a station, not both");
            }
            if (order.has("line") && !order.has("station")) {
                throw order.placeOf("line")
                        .error("only says which station is meant; give a 'station' too, or leave it out");
            }
            return new Reset();
        }
    }
}
