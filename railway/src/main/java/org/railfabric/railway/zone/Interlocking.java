package org.railfabric.railway.zone;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import java.util.List;
import org.railfabric.railway.atlas.Route.Passage;
import org.railfabric.railway.control.ControlTable;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * Sets the routes that ATS asks for, unless they conflict with one that is set, and keeps trains off a guarded
 * junction's track without one. A route is released piece by piece, as the train's safe rear clears it.
 */
final class Interlocking implements Lookout {
    private final int zone;
    private final ControlTable table;
    private final SwitchLocks switches;

    Interlocking(int zone, ControlTable table, SwitchLocks switches) {
        this.zone = zone;
        this.table = table;
        this.switches = switches;
    }

    void step(TrainRegister trains) {
        for (TrackedTrain train : trains.all()) {
            if (train.routeWantedM > train.routedToM) {
                setRoute(train, trains);
            }
        }
    }

    /** All of it or none, so that two trains cannot each hold half of what both need. */
    private void setRoute(TrackedTrain train, TrainRegister trains) {
        List<Passage> passages = train.route().passages();
        List<Passage> needed = passages.stream()
                .skip(train.route().firstPassageAfter(Math.max(train.routedToM + ROUNDING_M, train.claim.rearM())))
                .takeWhile(passage -> passage.toM() <= train.routeWantedM + ROUNDING_M)
                .filter(passage -> passage.turnout().zone() == zone)
                // A switch behind the front that lies otherwise is no longer under the train.
                .filter(passage -> passage.toM() > train.claim.frontM() || switches.liesFor(passage))
                .toList();
        if (needed.stream().allMatch(switches::isFree)
                && trains.all().stream().noneMatch(other -> opposes(other, train))) {
            needed.forEach(passage -> switches.lock(train, passage));
            train.routedToM = train.routeWantedM;
        }
    }

    /** Whether the route that is set ahead of one train runs head-on into the route that another wants. */
    private static boolean opposes(TrackedTrain other, TrackedTrain train) {
        double fromM = other.claim.frontM();
        if (other.routedToM <= fromM) {
            return false;
        }
        Claim routed = new Claim(other.route(), fromM, fromM, other.routedToM);
        double metM = routed.firstMetOn(train.route(), train.claim.frontM()) + ROUNDING_M;
        return metM < train.routeWantedM && other.route().opposes(train.route().legAt(metM));
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        double unroutedM = Math.max(fromM, train.routedToM);
        List<Element> elements = table.elements(train.route());
        for (int i = table.firstAfter(train.route(), unroutedM + ROUNDING_M);
                i < elements.size() && elements.get(i).fromM() < known.atM();
                i++) {
            if (elements.get(i) instanceof Element.Cell cell) {
                return known.orNearer(Math.max(unroutedM, cell.fromM()), ObstacleKind.ROUTE);
            }
        }
        return known;
    }
}
