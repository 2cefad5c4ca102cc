package org.railfabric.railway.zone;

import java.util.List;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * Keeps trains off closed track. Every zone knows each closure whole, and the one that answers for a train applies it,
 * also beyond its border. So a train that is let through is not stopped half way.
 */
final class Closures {
    private final Railway railway;
    private final OrderBook book;

    Closures(Railway railway, OrderBook book) {
        this.railway = railway;
        this.book = book;
    }

    /** Where the train must stop for one, if that is short of {@code horizonM}; otherwise infinity. */
    double nearestM(TrackedTrain train, double horizonM) {
        double nearestM = Double.POSITIVE_INFINITY;
        if (book.isEmpty()) {
            return nearestM;
        }
        for (Directive order : book.all()) {
            if (order.kind().closes() && order.binds(train.address)) {
                for (TrackRange.Part part : book.along(train.route(), order)) {
                    double atM = stopM(train, order.kind(), part);
                    if (atM < horizonM) {
                        nearestM = Math.min(nearestM, atM);
                        book.applied().add(order.id());
                    }
                }
            }
        }
        return nearestM;
    }

    /** The zone that answers for a guest may not have heard of an order, so this one bars what must not be entered at all. */
    Obstacle nearestForGuest(TrackedTrain guest, double fromM, Obstacle known) {
        Obstacle nearest = known;
        for (Directive order : book.isEmpty() ? List.<Directive>of() : book.all()) {
            if (stopsAll(order.kind())) {
                for (TrackRange.Part part : book.along(guest.route(), order)) {
                    nearest = nearest.orNearer(Math.max(fromM, stopM(guest, order.kind(), part)), ObstacleKind.CLOSURE);
                }
            }
        }
        return nearest;
    }

    private static boolean stopsAll(Directive.Kind kind) {
        return kind == Directive.Kind.STOP_ALL || kind == Directive.Kind.GATES_SHUT;
    }

    private double stopM(TrackedTrain train, Directive.Kind kind, TrackRange.Part part) {
        double frontM = train.claim.frontM();
        if (stopsAll(kind)) {
            return part.toM() > train.claim.rearM() ? Math.max(frontM, part.fromM()) : Double.POSITIVE_INFINITY;
        }
        double startM = kind == Directive.Kind.CLOSURE_FROM_STATION
                ? pastStationBeforeM(train.route(), part.fromM())
                : part.fromM();
        boolean stops = frontM <= startM && (train.limit.atM() <= startM || canStop(train, startM));
        return stops ? startM : Double.POSITIVE_INFINITY;
    }

    /** A train can still reach that platform, but not leave it. */
    private double pastStationBeforeM(Route route, double atM) {
        double overlapM = railway.signalling().overlapM();
        int before = route.firstStopAfter(atM - overlapM) - 1;
        return before < 0 ? atM : route.stops().get(before).atM() + overlapM;
    }

    private boolean canStop(TrackedTrain train, double atM) {
        double roomM = Math.max(0, atM - railway.signalling().protectionM() - train.claim.frontM());
        return train.speedMs * train.speedMs
                <= 2 * railway.operation().fleet().typeOf(train.address).serviceBrakeMs2() * roomM;
    }

    /** Whether a train may not enter the line here. */
    boolean bars(int train, Claim place) {
        return book.all().stream()
                .anyMatch(order -> order.kind().closes() && order.binds(train) && covers(order, place));
    }

    /** Whether neither a train nor an authority is on any of its track. */
    boolean isClear(Directive order, TrainRegister trains) {
        return trains.all().stream().noneMatch(train -> covers(order, train.claim));
    }

    private boolean covers(Directive order, Claim claim) {
        return book.along(claim.route(), order).stream()
                .anyMatch(part -> part.toM() > claim.rearM() && part.fromM() + Message.ROUNDING_M < claim.reachM());
    }
}
