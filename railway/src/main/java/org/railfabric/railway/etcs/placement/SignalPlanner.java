package org.railfabric.railway.etcs.placement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.Monitoring;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;

/** Places signals where a zone's limit can lie: past each platform, before junctions, crossings and platforms, and evenly between. */
final class SignalPlanner {
    /** How far past a platform its exit signal should stand. */
    static final double LEAST_EXIT_M = 10;

    static final double BEST_EXIT_M = 25;

    private static final double SHORTEST_BLOCK_M = 45;

    /** A signal that cannot stand where it should is moved back in these steps, and gets a longer overlap. */
    private static final double STEP_M = 5;

    private static final double FURTHEST_M = 100;

    private final Sites sites;
    private final Railway railway;
    private final double overlapM;

    SignalPlanner(Sites sites) {
        this.sites = sites;
        this.railway = sites.railway;
        this.overlapM = railway.signalling().protectionM();
    }

    /** Kind by kind over all routes, so that those which matter most get their places first. */
    void placeAll() {
        List<Route> routes = railway.atlas().routes();
        Map<Integer, Double> roomByPlatformM = new HashMap<>();
        routes.forEach(route -> route.stops()
                .forEach(stop ->
                        roomByPlatformM.merge(stop.platform().id(), roomBeyondM(route, stop.atM()), Math::min)));
        routes.forEach(route -> route.stops()
                .forEach(stop -> placeExit(
                        route,
                        stop.atM(),
                        requireNonNull(roomByPlatformM.get(stop.platform().id())))));
        for (Route route : routes) {
            route.spans().stream().skip(1).forEach(span -> protect(route, span.fromM()));
            route.passages().forEach(passage -> protect(route, passage.fromM()));
        }
        for (Route route : routes) {
            railway.controlTable().elements(route).stream()
                    .filter(element -> element instanceof Element.Cell cell && cell.berth())
                    .forEach(berth -> protect(route, berth.toM()));
            railway.crossings().along(route).stream()
                    .filter(approach -> approach.crossing().monitoring() == Monitoring.HP)
                    .forEach(approach -> protect(route, approach.atM() - Crossing.HALF_WIDTH_M));
            double behindM = railway.signalling().tailClearanceM();
            route.stops()
                    .forEach(stop -> protect(route, stop.atM() - stop.platform().lengthM() - behindM));
        }
        routes.forEach(this::fill);
    }

    /** As far as a train that is to stop here is sure to get track. */
    private double roomBeyondM(Route route, double stopM) {
        double leastM = stopM + railway.signalling().overlapM() - Way.SLACK_M;
        return railway.controlTable().elements(route).stream()
                        .flatMapToDouble(element -> DoubleStream.of(element.fromM(), element.toM()))
                        .filter(atM -> atM >= leastM)
                        .reduce(railway.signalling().dangerBeyondM(route, stopM - Way.SLACK_M), Math::min)
                - stopM;
    }

    private void placeExit(Route route, double stopM, double roomM) {
        double dangerM = stopM + Math.min(roomM, BEST_EXIT_M + overlapM);
        double leastM = stopM + Math.max(LEAST_EXIT_M, Signal.GROUP_M + Sites.spacingM(route, stopM) + 1);
        for (double atM = Math.max(leastM, dangerM - overlapM); atM >= leastM; atM -= 1) {
            if (tryAt(route, atM, dangerM, true)) {
                return;
            }
        }
    }

    private void protect(Route route, double dangerM) {
        for (double backM = 0; backM <= FURTHEST_M; backM += STEP_M) {
            double atM = dangerM - overlapM - backM;
            if (isBesidePlatform(route, atM) || tryAt(route, atM, dangerM, false)) {
                return;
            }
        }
    }

    private static boolean isBesidePlatform(Route route, double atM) {
        int next = route.firstStopAfter(atM - BEST_EXIT_M);
        return next < route.stops().size()
                && route.stops().get(next).atM()
                                - route.stops().get(next).platform().lengthM()
                        < atM;
    }

    /** Returns whether the matter is settled: it stands there now, another stands near, or ETCS has no need of one. */
    private boolean tryAt(Route route, double atM, double dangerM, boolean exit) {
        boolean needed = sites.areas.levelAt(route, atM).isEtcs()
                || sites.areas.levelAt(route, dangerM + 1).isEtcs();
        double nearM = exit ? BEST_EXIT_M : SHORTEST_BLOCK_M;
        if (!needed || !sites.signals(route, atM - nearM, atM + nearM).isEmpty()) {
            return true;
        }
        boolean free = sites.objectionTo(route, atM - Signal.GROUP_M - Sites.spacingM(route, atM), atM)
                .isEmpty();
        if (free) {
            sites.addSignal(route, atM, dangerM - atM, exit);
        }
        return free;
    }

    private void fill(Route route) {
        List<Double> dangersM = new ArrayList<>(List.of(route.beginM()));
        sites.signals(route, 0, route.endM()).forEach((atM, signal) -> dangersM.add(atM + signal.overlapM()));
        dangersM.add(route.endM());
        for (int index = 1; index < dangersM.size(); index++) {
            double gapM = dangersM.get(index) - dangersM.get(index - 1);
            int blocks = (int) Math.ceil(gapM / railway.signalling().sectionM());
            for (int block = 1; block < blocks; block++) {
                protect(route, dangersM.get(index - 1) + gapM * block / blocks);
            }
        }
    }
}
