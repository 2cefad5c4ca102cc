package org.railfabric.railway.ats;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/** Orders a train to couple to the one that waits ahead of it, if the two can get somewhere together. */
final class Rescue {
    private static final long LIFE_US = 3 * Time.SECOND_US;

    private final Railway railway;
    private final Comms comms;
    private final Journal journal;

    /** Since when each train has been behind a waiting unit. */
    private final Board<Long> behindSinceUs = new Board<>(LIFE_US);

    /** The waiting unit that each has been refused for. */
    private final Board<Integer> refused = new Board<>(LIFE_US);

    Rescue(Railway railway, Comms comms, Journal journal) {
        this.journal = journal;
        this.railway = railway;
        this.comms = comms;
    }

    /** The order is said again with each sighting, as a zone passes it on only if it can. */
    void consider(Sighting train, Sighting waiting, int zone, long nowUs) {
        behindSinceUs.dropLapsed(nowUs);
        long sinceUs = Objects.requireNonNullElse(behindSinceUs.get(train.train()), nowUs);
        behindSinceUs.post(train.train(), sinceUs, nowUs);
        if (nowUs - sinceUs < railway.signalling().restrictedAfterUs()) {
            return;
        }
        int lastCall = lastCallTogether(train, waiting);
        if (lastCall >= 0) {
            comms.send(zone, new Message.Couple(train.train(), train.working().trip(), waiting.train(), lastCall));
            return;
        }
        refused.dropLapsed(nowUs);
        if (refused.get(train.train()) == null) {
            journal.note(
                    train.train(),
                    EventType.ORDER_REFUSED,
                    "cannot_couple_here",
                    "other",
                    journal.nameOf(waiting.train()));
        }
        refused.post(train.train(), waiting.train(), nowUs);
    }

    /** Two units fit no berth, so they stay on one route and out of guarded junctions. Negative if that leaves no call. */
    private int lastCallTogether(Sighting train, Sighting waiting) {
        Trip trip = railway.timetable().trip(train.working().trip());
        Trip other = railway.timetable().trip(waiting.working().trip());
        Route route = railway.atlas().route(train.route());
        if (train.route() != waiting.route()
                || !platformsOf(trip).equals(platformsOf(other))
                || hasSwitchNear(route, train, waiting)) {
            return -1;
        }
        double openToM =
                openLineEndM(route, train, waiting) - railway.signalling().overlapM();
        StoppingPattern.Stage stage =
                trip.pattern().stages().get(train.working().stage());
        boolean changesRoute = !stage.equals(trip.pattern().lastStage())
                || trip.ending() == Ending.AT_PLATFORM
                || other.ending() == Ending.AT_PLATFORM;
        int call = stage.lastCall() - (changesRoute ? 1 : 0);
        while (call > stage.firstCall()
                && trip.pattern().calls().get(call).stop().atM() > openToM) {
            call--;
        }
        return call > stage.firstCall() && call >= waiting.working().call() ? call : -1;
    }

    private static List<Integer> platformsOf(Trip trip) {
        return trip.pattern().calls().stream()
                .map(call -> call.stop().platform().id())
                .toList();
    }

    /** The waiting train may hold a route over it. */
    private boolean hasSwitchNear(Route route, Sighting train, Sighting waiting) {
        int next = route.firstPassageAfter(train.frontM());
        double clearToM = waiting.frontM()
                + 2 * railway.signalling().overlapM()
                + railway.train().lengthM();
        return next < route.passages().size() && route.passages().get(next).fromM() < clearToM;
    }

    /** The first guarded junction, or the first zone that is too short to take both units over. */
    private double openLineEndM(Route route, Sighting train, Sighting waiting) {
        Fleet fleet = railway.operation().fleet();
        double neededM = railway.signalling()
                .berthM(fleet.typeOf(train.train()).coupledTo(fleet.typeOf(waiting.train()), false));
        DoubleStream guarded = railway.controlTable().elements(route).stream()
                .filter(element -> element.junction().isGuarded() && element.toM() > train.rearM())
                .mapToDouble(Element::fromM);
        DoubleStream narrow = route.spans().stream()
                .filter(span -> span.toM() > train.rearM() && span.toM() - span.fromM() < neededM)
                .mapToDouble(Route.Span::fromM);
        return DoubleStream.concat(guarded, narrow).min().orElse(route.endM());
    }
}
