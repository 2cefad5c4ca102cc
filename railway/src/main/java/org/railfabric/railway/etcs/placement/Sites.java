package org.railfabric.railway.etcs.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.crossing.Approach;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.Monitoring;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.Packets;

/** The signals and groups placed so far, and the rules for where another may go. Positions are along a route. */
final class Sites {
    /** A balise keeps this far from a road, and from a crossing's loops. */
    private static final double CLEAR_M = 5;

    private record Addressed(int group, int route) {}

    final Railway railway;
    final Areas areas;
    final Design design;

    private final List<TrackRange> tightCurves;
    private final Map<Integer, NavigableMap<Double, Signal>> signalsByLeg = new HashMap<>();
    private final Map<Integer, NavigableMap<Double, Group>> groupsByLeg = new HashMap<>();
    private final Map<Addressed, List<Packet>> packets = new HashMap<>();
    private final Map<Integer, List<Packet>> packetsForAll = new HashMap<>();
    private final Map<Integer, SortedSet<Double>> countersByEdge = new HashMap<>();
    private int lastId;

    Sites(Railway railway, Areas areas, Design design, List<TrackRange> tightCurves) {
        this.railway = railway;
        this.areas = areas;
        this.design = design;
        this.tightCurves = tightCurves;
    }

    /** The least for the line's speed there. */
    static double spacingM(Route route, double atM) {
        return Group.leastSpacingM(route.speedLimitsMs().at(atM));
    }

    /** Why no balises may lie between two positions; empty if they may. */
    String objectionTo(Route route, double fromM, double toM) {
        int index = route.legIndexAt(fromM);
        Leg leg = route.leg(index);
        double startM = route.startM(index);
        Switch before = railway.atlas().switchAt(leg.startNode());
        Switch after = railway.atlas().switchAt(leg.endNode());
        if (fromM - startM <= (before == null ? 0 : before.clearanceM(leg.edge().id()))
                || toM - startM
                        >= leg.lengthM()
                                - (after == null
                                        ? 0
                                        : after.clearanceM(leg.edge().id()))) {
            Switch turnout = fromM - startM < leg.lengthM() / 2 ? before : after;
            return turnout == null
                    ? "it would reach past the end of its edge"
                    : "it would lie in the switch " + turnout.name();
        }
        for (Approach approach : railway.crossings().along(route)) {
            if (isWithin(Crossing.HALF_WIDTH_M + CLEAR_M, approach.atM(), fromM, toM)) {
                return "it would lie within 5 m of the road at "
                        + approach.crossing().name();
            } else if (approach.crossing().monitoring() != Monitoring.HP
                    && isWithin(CLEAR_M, approach.strikeInM(), fromM, toM)) {
                return "it would lie at the strike-in loop of "
                        + approach.crossing().name();
            }
        }
        if (covers(tightCurves, route, fromM, toM)) {
            return "it would lie on a curve with a radius below 180 m";
        }
        double spacingM = spacingM(route, fromM);
        boolean crowded = along(groupsByLeg, route, fromM - Group.LONGEST_M, toM + spacingM).entrySet().stream()
                .anyMatch(other -> other.getKey() + other.getValue().lengthM() > fromM - spacingM);
        return crowded ? "it would lie closer to another balise than 2.6 m + 0.2 s at the line's speed" : "";
    }

    private static boolean isWithin(double distanceM, double atM, double fromM, double toM) {
        return atM > fromM - distanceM && atM < toM + distanceM;
    }

    static boolean covers(List<TrackRange> ranges, Route route, double fromM, double toM) {
        return !ranges.isEmpty()
                && TrackRange.beside(route, fromM, toM).stream()
                        .anyMatch(site -> ranges.stream()
                                .anyMatch(range -> range.corridor() == site.corridor()
                                        && range.fromM() <= site.toM()
                                        && range.toM() >= site.fromM()));
    }

    /** Without a subject, it is its own. */
    Group addGroup(Route route, double atM, Group.Role role, int balises, double spacingM, @Nullable Integer subject) {
        lastId += (lastId + 1) % (Packet.Link.UNKNOWN + 1) == Packet.Link.UNKNOWN ? 2 : 1;
        Group group = new Group(lastId, role, balises, spacingM, subject == null ? lastId : subject);
        put(groupsByLeg, route, atM, group);
        return group;
    }

    /** Its group ends 3 m before it. A shunting move may pass only an exit signal. */
    void addSignal(Route route, double atM, double overlapM, boolean exit) {
        double spacingM = spacingM(route, atM);
        boolean lit =
                areas.levelAt(route, atM) == Level.LEVEL_1 || areas.levelAt(route, atM + overlapM + 1) == Level.LEVEL_1;
        Group group = addGroup(
                route, atM - Signal.GROUP_M - spacingM, lit ? Group.Role.SIGNAL : Group.Role.FIXED, 2, spacingM, null);
        sendToAll(group, exit ? List.of() : List.of(Packet.Flag.STOP_IF_SHUNTING));
        sendToAll(group, lit ? List.of() : List.of(Packet.Flag.STOP_IF_STAFF_RESPONSIBLE));
        int index = route.legIndexAt(atM);
        Leg leg = route.leg(index);
        Edge edge = leg.edge();
        String name =
                edge.siting().track() + "/" + Math.round(edge.namedPositionM(leg.offsetM(atM - route.startM(index))));
        put(
                signalsByLeg,
                route,
                atM,
                new Signal(leg.isForward() ? name : name + "r", edge.zone(), overlapM, lit, group.id()));
        int beyond = route.legIndexAt(atM + overlapM);
        countersByEdge
                .computeIfAbsent(route.leg(beyond).edge().id(), id -> new TreeSet<>())
                .add(route.leg(beyond).offsetM(atM + overlapM - route.startM(beyond)));
    }

    void sendToAll(Group group, List<Packet> more) {
        packetsForAll.computeIfAbsent(group.id(), id -> new ArrayList<>()).addAll(more);
    }

    /** Where ways part between a group and what it speaks of, the interlocking picks its telegram by route. */
    void send(Group group, Route route, List<Packet> more) {
        packets.computeIfAbsent(new Addressed(group.id(), route.id()), key -> new ArrayList<>())
                .addAll(more);
    }

    private List<Packet> packetsOf(Group group, Route route) {
        List<Packet> all = new ArrayList<>(packetsForAll.getOrDefault(group.id(), List.of()));
        all.addAll(packets.getOrDefault(new Addressed(group.id(), route.id()), List.of()));
        return all;
    }

    boolean hasRoom(Group group, Route route, List<Packet> more) {
        int bits = Stream.concat(packetsOf(group, route).stream(), more.stream())
                .mapToInt(Packets::bitsOf)
                .sum();
        return group.fixedTelegram(0, List.of()).bits() + bits <= BaliseTelegram.MOST_BITS;
    }

    NavigableMap<Double, Signal> signals(Route route, double fromM, double toM) {
        return along(signalsByLeg, route, fromM, toM);
    }

    NavigableMap<Double, Group> groups(Route route, double fromM, double toM) {
        return along(groupsByLeg, route, fromM, toM);
    }

    private static <T> void put(Map<Integer, NavigableMap<Double, T>> byLeg, Route route, double atM, T item) {
        int index = route.legIndexAt(atM);
        byLeg.computeIfAbsent(route.leg(index).id(), leg -> new TreeMap<>()).put(atM - route.startM(index), item);
    }

    private static <T> NavigableMap<Double, T> along(
            Map<Integer, NavigableMap<Double, T>> byLeg, Route route, double fromM, double toM) {
        NavigableMap<Double, T> found = new TreeMap<>();
        for (int index = route.legIndexAt(fromM); index <= route.legIndexAt(toM) && fromM <= toM; index++) {
            double startM = route.startM(index);
            byLeg.getOrDefault(route.leg(index).id(), new TreeMap<>())
                    .subMap(fromM - startM, true, toM - startM, true)
                    .forEach((atM, item) -> found.put(startM + atM, item));
        }
        return found;
    }

    Way wayOf(Route route) {
        List<Way.Mast> masts = new ArrayList<>();
        List<Way.Post> posts = new ArrayList<>();
        signals(route, 0, route.endM()).forEach((atM, signal) -> masts.add(new Way.Mast(signal, atM)));
        groups(route, 0, route.endM()).forEach((atM, group) -> {
            // A route may end between an infill group and its signal.
            if (group.role() != Group.Role.INFILL
                    || masts.stream().anyMatch(mast -> mast.signal().group() == group.subject())) {
                posts.add(new Way.Post(group, atM, packetsOf(group, route)));
            }
        });
        return new Way(route, areas, railway.signalling().protectionM(), masts, posts);
    }

    Map<Integer, List<Double>> counters() {
        return countersByEdge.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> List.copyOf(each.getValue())));
    }
}
