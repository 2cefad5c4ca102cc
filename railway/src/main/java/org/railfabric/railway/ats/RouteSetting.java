package org.railfabric.railway.ats;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Working;

/**
 * Asks for switches to be set just before each train needs them. The zone keeps a movement safe; this keeps it from
 * blocking another: only the first train in line gets a route, and a dead end takes one train at a time.
 */
public final class RouteSetting implements Controller {
    /** Positions lose this much on their way through telegrams. */
    private static final double ROUNDING_M = 0.001;

    private record Occupant(int train, int routeIn) {}

    private final Railway railway;
    private final Comms comms;
    private final Board<Sighting> sightings = new Board<>(Tracking.SIGHTING_LIFE_US);
    private final Board<Working> workings = new Board<>(3 * Dispatcher.PERIOD_US);
    private final SortedMap<Integer, Occupant> deadEnds = new TreeMap<>();
    private boolean news;

    public RouteSetting(Railway railway, Comms comms) {
        this.railway = railway;
        this.comms = comms;
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.Sightings seen) {
            seen.trains().forEach(sighting -> sightings.post(sighting.train(), sighting, nowUs));
            news = true;
        } else if (message instanceof Message.Workings planned) {
            planned.trains().forEach(working -> workings.post(working.train(), working, nowUs));
        }
    }

    @Override
    public long step(long nowUs) {
        if (news) {
            news = false;
            List<Sighting> trains = sightings.current(nowUs);
            deadEnds.values().removeIf(this::hasRouteOut);
            for (Working working : workings.current(nowUs)) {
                Sighting train = sightings.get(working.train());
                if (train != null && train.route() == working.route()) {
                    consider(train, working, trains);
                }
            }
        }
        return Time.NEVER;
    }

    /** Its locks now keep the next train waiting until it has gone. */
    private boolean hasRouteOut(Occupant occupant) {
        Sighting train = sightings.get(occupant.train());
        return train != null && train.route() != occupant.routeIn() && train.routedToM() > 0;
    }

    /** Asks again with each sighting until that shows the route as set, so a lost request does no harm. */
    private void consider(Sighting train, Working working, List<Sighting> trains) {
        Route route = railway.atlas().route(train.route());
        double setToM = Math.max(train.frontM(), train.routedToM() + ROUNDING_M);
        Junction junction = Junction.firstAfter(route, setToM, railway.train().lengthM());
        if (junction == null || junction.fromM() >= working.untilM()) {
            return;
        }
        comms.connect(junction.zone());
        boolean near =
                junction.fromM() - train.frontM() <= 2 * railway.signalling().reachM(railway.train(), route);
        if (near && isFirstInLine(train, junction, trains) && takesDeadEnd(train, junction)) {
            comms.send(
                    junction.zone(), new Message.SetRoute(new Working(train.train(), train.route(), junction.toM())));
        }
    }

    private static boolean isFirstInLine(Sighting train, Junction junction, List<Sighting> trains) {
        return trains.stream()
                .noneMatch(other -> other.route() == train.route()
                        && other.frontM() > train.frontM()
                        && other.frontM() < junction.fromM()
                        && other.routedToM() < junction.fromM());
    }

    private boolean takesDeadEnd(Sighting train, Junction junction) {
        return junction.deadEnd() == Junction.THROUGH
                || deadEnds.computeIfAbsent(junction.deadEnd(), edge -> new Occupant(train.train(), train.route()))
                                .train()
                        == train.train();
    }

    @Override
    public void addStateTo(Digest digest) {
        sightings.addStateTo(digest);
        deadEnds.forEach((edge, occupant) -> digest.add(edge).add(occupant.train()));
    }
}
