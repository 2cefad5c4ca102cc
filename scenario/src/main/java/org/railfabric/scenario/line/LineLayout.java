package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.layout.Balises;

/**
 * Lays out one double-track line. Beyond each terminus the arriving track ends in a siding, from which a crossover
 * leads back to the other track. At the high end:
 *
 * <pre>
 * up    ==[platform]=========================W===siding===|
 *                                          /
 * down  =============[platform]==========W===spur===|
 * </pre>
 */
final class LineLayout {
    private static final double CROSSOVER_M = 50;
    private static final double FOULING_M = 20;
    private static final double SPUR_M = 40;
    private static final double SHUNT_SPEED_MS = 40 / 3.6;

    record Station(Network.Site site, double chainageM) {
        int zone() {
            return site.zone();
        }
    }

    /** One direction's edges, each pointing the way that trains run on it. */
    private record Track(String name, int direction, List<Edge> main, Edge siding, Edge spur) {
        Edge first() {
            return main.get(0);
        }

        Edge last() {
            return main.get(main.size() - 1);
        }
    }

    private final AtlasBuilder atlas;
    private final String name;
    private final int corridor;
    private final Alignment alignment;
    private final double trainM;
    private final double overrunM;
    private final double sidingM;

    LineLayout(AtlasBuilder atlas, LinePlan plan, int corridor, TrainType train, Signalling design) {
        this.atlas = atlas;
        this.name = plan.name;
        this.corridor = corridor;
        this.alignment = plan.alignment;
        this.trainM = train.lengthM();
        double doubtM = design.rollbackM() + design.widestIntervalM();
        // A train that waits for the siding stands clear of the platform, so that the next one can come in.
        this.overrunM = trainM + 2 * (design.protectionM() + doubtM) + CROSSOVER_M;
        this.sidingM = trainM + Timetable.bufferClearanceM(design) + design.protectionM() + doubtM;
    }

    /** How far the track reaches beyond each terminus. */
    double beyondEndsM() {
        return overrunM + sidingM;
    }

    /** Returns the ids of the up and the down route. */
    List<Integer> lay(List<Station> stations) {
        List<Station> backwards = new ArrayList<>(stations);
        Collections.reverse(backwards);
        Track up = track("up", 1, stations);
        Track down = track("down", -1, backwards);
        return List.of(route(down, up), route(up, down));
    }

    private Track track(String side, int direction, List<Station> stations) {
        String track = name + ":" + side;
        double startM = stations.get(0).chainageM() - direction * (overrunM - CROSSOVER_M);
        double endM = stations.get(stations.size() - 1).chainageM() + direction * overrunM;
        List<Double> stopsM = stations.stream()
                .map(station -> Math.abs(station.chainageM() - startM))
                .toList();
        double lengthM = Math.abs(endM - startM);
        Profile limits = alignment.speedLimitsMs().slice(startM, endM);
        if (Double.isFinite(alignment.platformSpeedMs())) {
            for (double stopM : stopsM) {
                limits = limits.capped(stopM - trainM, stopM, alignment.platformSpeedMs());
            }
        }
        Profile gradients = levelBeyondPlatforms().slice(startM, endM).times(direction);
        List<Double> balisesM = Balises.along(lengthM, stopsM);

        List<Edge> main = new ArrayList<>();
        int node = atlas.node();
        double edgeStartM = 0;
        int firstStation = 0;
        for (int next = 1; next <= stations.size(); next++) {
            int zone = stations.get(firstStation).zone();
            if (next < stations.size() && stations.get(next).zone() == zone) {
                continue;
            }
            double fromM = edgeStartM;
            double toM = next == stations.size() ? lengthM : (stopsM.get(next - 1) + stopsM.get(next)) / 2;
            Edge edge = atlas.edge(
                    node,
                    atlas.node(),
                    toM - fromM,
                    zone,
                    limits.slice(fromM, toM),
                    gradients.slice(fromM, toM),
                    balisesM.stream()
                            .filter(atM -> atM >= fromM && atM < toM)
                            .map(atM -> atM - fromM)
                            .toList(),
                    new Edge.Siting(track, true, corridor, startM + direction * fromM, direction));
            for (int station = firstStation; station < next; station++) {
                atlas.platform(stations.get(station).site(), edge, stopsM.get(station) - fromM, trainM);
            }
            main.add(edge);
            node = edge.toNode();
            edgeStartM = toM;
            firstStation = next;
        }
        Edge siding = shuntingEdge(
                track + "-siding",
                node,
                atlas.node(),
                sidingM,
                main.get(main.size() - 1).zone(),
                endM,
                direction);
        Edge spur = shuntingEdge(
                track + "-spur",
                atlas.node(),
                main.get(0).fromNode(),
                SPUR_M,
                main.get(0).zone(),
                startM - direction * SPUR_M,
                direction);
        return new Track(track, direction, main, siding, spur);
    }

    /** The line's end gradients go on under the platforms that reach past its ends; the rest is level. */
    private Profile levelBeyondPlatforms() {
        double fromM = alignment.firstStopM() - trainM;
        double toM = alignment.lastStopM() + trainM;
        return new Profile.Builder()
                .from(fromM - 1, 0)
                .append(fromM, alignment.gradients().slice(fromM, toM))
                .from(toM, 0)
                .build();
    }

    /** Joins the siding of {@code arriving} to the start of {@code leaving}, and returns the route that begins there. */
    private int route(Track arriving, Track leaving) {
        int start = arriving.last().toNode();
        int end = leaving.first().fromNode();
        Edge crossover = shuntingEdge(
                leaving.name() + "-crossover",
                start,
                end,
                CROSSOVER_M,
                leaving.first().zone(),
                arriving.siding().chainageM(0),
                leaving.direction());
        atlas.turnout(
                arriving.name() + "-W2",
                crossover.fromNode(),
                arriving.siding(),
                arriving.last(),
                crossover,
                FOULING_M);
        atlas.turnout(
                leaving.name() + "-W1", crossover.toNode(), leaving.first(), leaving.spur(), crossover, FOULING_M);
        List<Integer> legs =
                new ArrayList<>(List.of(Leg.id(arriving.siding().id(), false), Leg.id(crossover.id(), true)));
        leaving.main().forEach(edge -> legs.add(Leg.id(edge.id(), true)));
        legs.add(Leg.id(leaving.siding().id(), true));
        return atlas.route(legs);
    }

    private Edge shuntingEdge(
            String edgeName, int fromNode, int toNode, double lengthM, int zone, double startM, int direction) {
        return atlas.edge(
                fromNode,
                toNode,
                lengthM,
                zone,
                Profile.constant(
                        Math.min(SHUNT_SPEED_MS, alignment.speedLimitsMs().at(startM))),
                Profile.constant(0),
                Balises.along(lengthM, List.of()),
                new Edge.Siting(edgeName, false, corridor, startM, direction));
    }
}
