package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.layout.Balises;

/** Where balises go on a plan: before each place where a train may stop or turn, by every way that leads to it, and evenly between. */
final class PlanBalises {
    /** One balise serves for two that would lie this close. */
    private static final double SAME_PLACE_M = 0.25;

    private final List<NavigableSet<Double>> offsetsByEdgeM;

    PlanBalises(Atlas draft, Signalling design) {
        this.offsetsByEdgeM = Stream.<NavigableSet<Double>>generate(TreeSet::new)
                .limit(draft.edgeCount())
                .toList();
        for (Route route : draft.routes()) {
            List<Double> stopsM =
                    route.stops().stream().map(Route.Stop::atM).collect(Collectors.toCollection(ArrayList::new));
            if (Timetable.turnbackM(route, design)
                    > stopsM.get(stopsM.size() - 1)
                            + route.stops().get(0).platform().lengthM()) {
                stopsM.add(Timetable.turnbackM(route, design));
            }
            stopsM.forEach(stopM -> Balises.BEFORE_STOP_M.forEach(beforeM -> place(route, stopM - beforeM)));
        }
    }

    private void place(Route route, double atM) {
        int index = route.legIndexAt(atM);
        Leg leg = route.leg(index);
        double offsetM = leg.offsetM(atM - route.startM(index));
        NavigableSet<Double> offsetsM = offsetsByEdgeM.get(leg.edge().id());
        if (atM > 0
                && offsetsM.subSet(offsetM - SAME_PLACE_M, offsetM + SAME_PLACE_M)
                        .isEmpty()) {
            offsetsM.add(offsetM);
        }
    }

    /** In ascending order. Each end has one within half the spacing, so that no way through a node has a wider gap. */
    List<Double> on(int edge, double lengthM) {
        NavigableSet<Double> offsetsM = new TreeSet<>(offsetsByEdgeM.get(edge));
        double endGapM = Math.min(lengthM, Balise.MAX_SPACING_M) / 2;
        if (offsetsM.isEmpty() || offsetsM.first() > Balise.MAX_SPACING_M / 2) {
            offsetsM.add(endGapM);
        }
        if (lengthM - offsetsM.last() > Balise.MAX_SPACING_M / 2) {
            offsetsM.add(lengthM - endGapM);
        }
        return Balises.filled(List.copyOf(offsetsM));
    }
}
