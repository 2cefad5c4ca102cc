package org.railfabric.railway.atlas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The track as a graph of edges, with its switches, platforms and routes. A node with one edge is a buffer stop. */
public final class Atlas {
    /** A switch further off than this is no longer part of the same junction. */
    private static final double FLANK_REACH_M = 100;

    private final List<Leg> legs = new ArrayList<>();
    private final List<Switch> switches;
    private final List<Platform> platforms;
    private final List<Route> routes = new ArrayList<>();
    private final List<List<Leg>> legsFromNode = new ArrayList<>();
    private final Map<Integer, List<Leg>> legsByZone = new HashMap<>();
    private final @Nullable Switch[] switchByNode;
    private final List<List<Platform>> platformsByLeg = new ArrayList<>();
    private final long version;

    /** Each list is in order of id, from zero. A route is given as the ids of its legs. */
    public Atlas(List<Edge> edges, List<Switch> switches, List<Platform> platforms, List<List<Integer>> routeLegs) {
        this.switches = List.copyOf(switches);
        this.platforms = List.copyOf(platforms);
        for (Edge edge : edges) {
            legs.add(new Leg(edge, true));
            legs.add(new Leg(edge, false));
        }
        for (Leg leg : legs) {
            while (legsFromNode.size() <= leg.startNode()) {
                legsFromNode.add(new ArrayList<>(0));
            }
            legsFromNode.get(leg.startNode()).add(leg);
        }
        legs.forEach(leg -> legsByZone
                .computeIfAbsent(leg.edge().zone(), zone -> new ArrayList<>())
                .add(leg));
        this.switchByNode = new Switch[legsFromNode.size()];
        switches.forEach(turnout -> switchByNode[turnout.node()] = turnout);
        legs.forEach(leg -> platformsByLeg.add(new ArrayList<>(0)));
        platforms.stream()
                .sorted(Comparator.comparingDouble(Platform::stopM))
                .forEach(platform -> platformsByLeg.get(platform.leg()).add(platform));
        platformsByLeg.replaceAll(List::copyOf);
        legs.forEach(leg -> requireSound(leg.startNode()));
        for (List<Integer> way : routeLegs) {
            routes.add(new Route(routes.size(), way.stream().map(legs::get).toList(), this));
        }
        this.version = AtlasVersion.of(edges, switches, platforms, routeLegs);
    }

    private void requireSound(int node) {
        Switch turnout = switchAt(node);
        List<Integer> edges =
                legsFrom(node).stream().map(leg -> leg.edge().id()).sorted().toList();
        boolean sound = turnout == null
                ? edges.size() <= 2
                : edges.equals(Stream.of(turnout.toe(), turnout.left(), turnout.right())
                        .sorted()
                        .toList());
        if (!sound) {
            throw new IllegalArgumentException("edges " + edges + " meet at node " + node + " without a switch to fit");
        }
    }

    /** Changes with anything that a train or a zone controller relies on. Both ends of a link compare it. */
    public long version() {
        return version;
    }

    /** The atlas itself, and each part of it that a controller may hold on to. */
    public List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(this));
        Stream.of(legs, switches, platforms, routes).forEach(parts::addAll);
        routes.forEach(route -> parts.addAll(route.passages()));
        return parts;
    }

    public Leg leg(int id) {
        return legs.get(id);
    }

    public Leg opposite(Leg leg) {
        return legs.get(Leg.id(leg.edge().id(), !leg.isForward()));
    }

    public Route route(int id) {
        return routes.get(id);
    }

    public List<Route> routes() {
        return Collections.unmodifiableList(routes);
    }

    public int edgeCount() {
        return legs.size() / 2;
    }

    public List<Switch> switches() {
        return switches;
    }

    public List<Platform> platforms() {
        return platforms;
    }

    public @Nullable Switch switchAt(int node) {
        return switchByNode[node];
    }

    /** The switch at the end of a leg, if a train there has two ways to go. */
    public @Nullable Switch facingSwitch(Leg leg) {
        Switch turnout = switchAt(leg.endNode());
        return turnout != null && turnout.toe() == leg.edge().id() ? turnout : null;
    }

    /** The leg that follows, with a facing switch lying as given; null at a buffer stop. */
    public @Nullable Leg next(Leg leg, Lie lie) {
        Switch turnout = switchAt(leg.endNode());
        for (Leg onward : legsFrom(leg.endNode())) {
            int edge = onward.edge().id();
            boolean leadsOn = turnout == null
                    ? edge != leg.edge().id()
                    : edge == (turnout.toe() == leg.edge().id() ? turnout.branch(lie) : turnout.toe());
            if (leadsOn) {
                return onward;
            }
        }
        return null;
    }

    /** The legs that can follow: none at a buffer stop, and two at a facing switch, the left first. */
    public List<Leg> onward(Leg leg) {
        return Stream.of(next(leg, Lie.LEFT), next(leg, Lie.RIGHT))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * The switch that can turn other movements away from the side of a train on this one, and the lie that does so.
     * Null if there is none; only the ends of their authorities then keep them off.
     */
    @Nullable
    Setting flankOf(Switch turnout, Lie lie) {
        int unused = turnout.branch(lie.other());
        Leg leg = leg(Leg.id(unused, leg(Leg.id(unused, true)).startNode() == turnout.node()));
        for (double awayM = 0; leg != null && awayM + leg.lengthM() <= FLANK_REACH_M; leg = next(leg, Lie.LEFT)) {
            Switch met = switchAt(leg.endNode());
            if (met != null) {
                int edge = leg.edge().id();
                return met.toe() == edge
                        ? null
                        : new Setting(met, met.lieFor(edge).other());
            }
            awayM += leg.lengthM();
        }
        return null;
    }

    /** The zone controllers whose track touches this one's, in order of address. */
    public List<Integer> neighboursOf(int zone) {
        return legsOf(zone).stream()
                .flatMap(leg -> legsFrom(leg.endNode()).stream())
                .map(leg -> leg.edge().zone())
                .filter(other -> other != zone)
                .distinct()
                .sorted()
                .toList();
    }

    public int zoneOf(Platform platform) {
        return leg(platform.leg()).edge().zone();
    }

    public List<Platform> platformsOf(int zone) {
        return legsOf(zone).stream().flatMap(leg -> platformsOn(leg).stream()).toList();
    }

    private List<Leg> legsOf(int zone) {
        return legsByZone.getOrDefault(zone, List.of());
    }

    public List<Platform> platformsOn(Leg leg) {
        return platformsByLeg.get(leg.id());
    }

    private List<Leg> legsFrom(int node) {
        return legsFromNode.get(node);
    }
}
