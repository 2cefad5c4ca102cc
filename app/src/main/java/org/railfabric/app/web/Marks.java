package org.railfabric.app.web;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.app.format.Tree;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.OperatorOrders;
import org.railfabric.scenario.fault.Target;

/** Where a page marks a fault. */
public final class Marks {
    private Marks() {}

    /** The entities that it hits or stops, and its stretches of each route. */
    public static Tree of(Fault fault, Scenario scenario) {
        Target target = fault.target();
        Set<Integer> entities = new TreeSet<>(List.of(target.train(), target.zone(), target.accessPoint()));
        entities.remove(Target.ANY);
        entities.addAll(target.modules());
        if (fault.isZoneCrash()) {
            scenario.roster().all().stream().filter(fault::crashes).forEach(zone -> entities.add(zone.address()));
        }
        if (fault.effect() instanceof Effect.OnAccessPoints) {
            addAccessPoints(target, scenario.network(), entities);
        }
        Map<Integer, Object> stretches = new TreeMap<>();
        for (Route route : target.areas().isEmpty()
                ? List.<Route>of()
                : scenario.railway().atlas().routes()) {
            List<TrackRange.Part> spans = TrackRange.along(route, target.areas());
            if (!spans.isEmpty()) {
                stretches.put(
                        route.id(),
                        spans.stream()
                                .map(span -> List.of(span.fromM(), span.toM()))
                                .toList());
            }
        }
        return new Tree()
                .with(
                        "entities",
                        entities.stream()
                                .map(address -> scenario.roster().get(address).name())
                                .toList())
                .with("stretches", stretches)
                .with(
                        "speed_ms",
                        fault.effect() instanceof OperatorOrders.SpeedRestriction order ? order.speedMs() : null);
    }

    private static void addAccessPoints(Target target, Network network, Set<Integer> entities) {
        for (int index = 0; index < network.corridors().size(); index++) {
            Network.Coverage row = network.corridors().get(index);
            for (int point = 0; point < row.corridor().accessPoints(); point++) {
                if (target.reaches(row.firstAccessPoint() + point, index)
                        && target.covers(index, row.corridor().accessPointM(point))) {
                    entities.add(row.firstAccessPoint() + point);
                }
            }
        }
    }
}
