package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.scenario.plan.TrackPlan.Piece;
import org.railfabric.scenario.plan.TrackPlan.Quay;
import org.railfabric.scenario.plan.TrackPlan.Turnout;

/** Makes atlases of a plan. Drafts come first, as zones, balises and access points are laid out on them. */
final class PlanAtlas {
    private final TrackPlan plan;
    private final double trainM;

    PlanAtlas(TrackPlan plan, double trainM) {
        this.plan = plan;
        this.trainM = trainM;
    }

    /** With no balises and no doors. */
    Atlas draft(List<List<Integer>> routes, IntUnaryOperator zoneOf) {
        return build(
                routes,
                edge -> edge(
                        edge, zoneOf.applyAsInt(edge.id()), List.of(), new Edge.Siting(edge.name(), false, 0, 0, 1)),
                platform -> 0);
    }

    Atlas complete(
            List<List<Integer>> routes,
            IntUnaryOperator zoneOf,
            PlanBalises balises,
            List<Edge.Siting> sitings,
            ToIntFunction<Quay> doorsOf) {
        AtomicInteger ids = new AtomicInteger();
        return build(
                routes,
                edge -> edge(
                        edge,
                        zoneOf.applyAsInt(edge.id()),
                        balises.on(edge.id(), edge.lengthM()).stream()
                                .map(atM -> new Balise(ids.getAndIncrement(), atM))
                                .toList(),
                        sitings.get(edge.id())),
                doorsOf);
    }

    private static Edge edge(Piece edge, int zone, List<Balise> balises, Edge.Siting siting) {
        return new Edge(
                edge.id(),
                edge.from().id(),
                edge.to().id(),
                edge.lengthM(),
                zone,
                Profile.constant(edge.speedMs()),
                Profile.constant(edge.slope()),
                balises,
                siting);
    }

    /** A platform gets a face for each direction in which a route passes it. */
    private Atlas build(List<List<Integer>> routes, Function<Piece, Edge> edgeOf, ToIntFunction<Quay> doorsOf) {
        List<Edge> edges = plan.edges.all().stream().map(edgeOf).toList();
        List<Switch> switches = new ArrayList<>();
        for (Turnout turnout : plan.switches.all()) {
            int toe = turnout.toe().id();
            switches.add(new Switch(
                    switches.size(),
                    turnout.name(),
                    turnout.node().id(),
                    toe,
                    turnout.left().id(),
                    turnout.right().id(),
                    turnout.foulingM(),
                    edges.get(toe).zone()));
        }
        Set<Integer> usedLegs = routes.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Platform> faces = new ArrayList<>();
        for (Quay platform : plan.platforms.all()) {
            for (boolean forward : List.of(true, false)) {
                int leg = Leg.id(platform.edge().id(), forward);
                if (usedLegs.contains(leg)) {
                    faces.add(new Platform(
                            faces.size(),
                            platform.name(),
                            platform.station(),
                            leg,
                            platform.stopM(forward, trainM),
                            trainM,
                            doorsOf.applyAsInt(platform)));
                }
            }
        }
        return new Atlas(edges, switches, faces, routes);
    }
}
