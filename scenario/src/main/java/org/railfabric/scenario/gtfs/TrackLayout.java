package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.layout.Brief;

/** Turns tracks and their connections into nodes, edges, switches and platforms. */
final class TrackLayout {
    /** A connection has a switch's fouling distance at each end. */
    private static final long CONNECTION_M = 40;

    private static final long RUNG_M = 25;
    private static final long SHORTEST_LINK_M = 10;
    private static final int SIDING_KMH = 40;

    private record Joint(Port from, Port to) {}

    final List<String> nodes = new ArrayList<>();
    final List<String> bufferStops = new ArrayList<>();
    final List<Map<String, Object>> edges = new ArrayList<>();
    final List<Map<String, Object>> switches = new ArrayList<>();
    final List<Map<String, Object>> platforms = new ArrayList<>();

    private final Brief brief;
    private final Set<Track> tracks = new LinkedHashSet<>();
    private final Names names = new Names();
    private final Map<Port, String> nodeByPort = new HashMap<>();

    /** The nodes of a port's switches, from its own outwards; and the edges between them. */
    private final Map<Port, List<String>> ladderNodes = new HashMap<>();

    private final Map<Port, List<String>> rungs = new HashMap<>();
    private final Map<Joint, String> connections = new HashMap<>();
    private final List<String> stretched = new ArrayList<>();

    /** Lays the track that these trips run over. */
    TrackLayout(List<Itinerary> trips, Brief brief) {
        this.brief = brief;
        trips.forEach(this::connect);
        tracks.stream()
                .filter(track -> track.use != Track.Use.LINK)
                .forEach(track -> track.speedKmh = track.use == Track.Use.SIDING
                        ? SIDING_KMH
                        : ports(track)
                                .flatMap(port -> port.peers().stream())
                                .filter(peer -> peer.track.use == Track.Use.LINK)
                                .mapToInt(peer -> peer.track.speedKmh)
                                .max()
                                .orElse(SIDING_KMH));
        tracks.forEach(this::lay);
        List<Port> ports = tracks.stream().flatMap(TrackLayout::ports).toList();
        ports.forEach(this::layLadder);
        ports.stream()
                .filter(port -> !port.isPlainJoint())
                .forEach(port -> port.peers().forEach(peer -> layConnection(port, peer)));
        ports.forEach(this::addSwitches);
        if (!stretched.isEmpty()) {
            brief.remarks()
                    .assumptions()
                    .add("To have room for platforms and switches with this train.length, "
                            + Words.count(stretched.size(), "section") + " had to be made longer: "
                            + String.join(", ", stretched) + ".");
        }
    }

    /** The least distance between two stations that have no switches. */
    static double leastSpacingM(Brief brief) {
        return (double) (platformTrackM(brief) + SHORTEST_LINK_M);
    }

    private static long platformTrackM(Brief brief) {
        double neededM =
                approachM(brief) + Math.ceil(brief.train().lengthM()) + Timetable.bufferClearanceM(brief.design());
        return (long) Math.ceil(Math.max(neededM, brief.design().berthM(brief.train())));
    }

    /** Before a platform. A train that leaves a bay has it ahead. */
    private static long approachM(Brief brief) {
        return (long) Math.ceil(
                        Math.max(brief.design().overlapM(), brief.design().tailClearanceM()))
                + 2;
    }

    private static Stream<Port> ports(Track track) {
        return Stream.of(track.start, track.end);
    }

    private void connect(Itinerary trip) {
        List<Track.Pass> passes = trip.passes(true, true);
        passes.forEach(pass -> tracks.add(pass.track()));
        for (int i = 1; i < passes.size(); i++) {
            if (!passes.get(i).track().equals(passes.get(i - 1).track())) {
                passes.get(i - 1).exit().connect(passes.get(i).entry());
            }
        }
    }

    /** A link has two halves, so that the border between two zones can lie midway. */
    private void lay(Track track) {
        String station = track.start.station.id();
        if (track.use != Track.Use.LINK) {
            boolean platform = track.use == Track.Use.PLATFORM;
            String name = names.next(station + (platform ? ":P" : ":S"));
            track.edges.add(edge(name, nodeOf(track.start), nodeOf(track.end), platformTrackM(brief), track.speedKmh));
            if (platform) {
                long fromM = approachM(brief);
                platforms.add(PlanWriter.entry(
                        "name",
                        name,
                        "station",
                        station,
                        "edge",
                        name,
                        "from",
                        fromM + "m",
                        "to",
                        (fromM + (long) Math.ceil(brief.train().lengthM())) + "m"));
            }
            return;
        }
        long throatsM = ports(track).filter(port -> !port.isPlainJoint()).count() * CONNECTION_M;
        long lengthM = Math.round(track.distanceM) - platformTrackM(brief) - throatsM;
        if (lengthM < SHORTEST_LINK_M) {
            stretched.add(station + " to " + track.end.station.id() + " by "
                    + Words.length((double) (SHORTEST_LINK_M - lengthM)));
        }
        lengthM = Math.max(SHORTEST_LINK_M, lengthM);
        String stem = station + ">" + track.end.station.id() + ":";
        String middle = node();
        track.edges.add(edge(names.next(stem), nodeOf(track.start), middle, lengthM / 2, track.speedKmh));
        track.edges.add(edge(names.next(stem), middle, nodeOf(track.end), lengthM - lengthM / 2, track.speedKmh));
    }

    private void layLadder(Port port) {
        List<String> ladder = new ArrayList<>(List.of(nodeOf(port)));
        List<String> between = new ArrayList<>();
        for (int rung = 2; rung < port.peers().size(); rung++) {
            ladder.add(node());
            between.add(edge(
                    names.next(port.station.id() + ":C"),
                    ladder.get(rung - 2),
                    ladder.get(rung - 1),
                    RUNG_M,
                    port.track.speedKmh));
        }
        ladderNodes.put(port, ladder);
        rungs.put(port, between);
        if (port.peers().isEmpty()) {
            bufferStops.add(nodeOf(port));
        }
    }

    private void layConnection(Port port, Port peer) {
        if (!connections.containsKey(new Joint(port, peer))) {
            int kmh = Math.min(port.track.speedKmh, peer.track.speedKmh);
            String name = edge(
                    names.next(port.station.id() + ":C"),
                    ladderNode(port, peer),
                    ladderNode(peer, port),
                    CONNECTION_M,
                    kmh);
            connections.put(new Joint(port, peer), name);
            connections.put(new Joint(peer, port), name);
        }
    }

    /** Each switch leads left to one connection, and right to the next switch or the last connection. */
    private void addSwitches(Port port) {
        List<Port> peers = port.peers();
        List<String> between = rungsOf(port);
        List<String> own = port.track.edges;
        for (int step = 0; step < peers.size() - 1; step++) {
            switches.add(PlanWriter.entry(
                    "name", names.next(port.station.id() + ":W"),
                    "node", ladderNode(port, peers.get(step)),
                    "toe",
                            step > 0
                                    ? between.get(step - 1)
                                    : own.get(port.equals(port.track.start) ? 0 : own.size() - 1),
                    "left", connection(port, peers.get(step)),
                    "right", step < between.size() ? between.get(step) : connection(port, peers.get(step + 1))));
        }
    }

    /** The names of the edges that a train runs over. */
    List<String> edgesOf(List<Track.Pass> passes) {
        List<String> way = new ArrayList<>();
        for (int i = 0; i < passes.size(); i++) {
            Port from = passes.get(Math.max(0, i - 1)).exit();
            Port to = passes.get(i).entry();
            if (!from.track.equals(to.track) && !from.isPlainJoint()) {
                way.addAll(rungsOf(from).subList(0, depth(from, to)));
                way.add(connection(from, to));
                way.addAll(reversed(rungsOf(to).subList(0, depth(to, from))));
            }
            List<String> own = passes.get(i).track().edges;
            way.addAll(passes.get(i).forward() ? own : reversed(own));
        }
        return way;
    }

    private static List<String> reversed(List<String> names) {
        List<String> back = new ArrayList<>(names);
        Collections.reverse(back);
        return back;
    }

    private int depth(Port port, Port peer) {
        return Math.min(port.peers().indexOf(peer), rungsOf(port).size());
    }

    private String ladderNode(Port port, Port peer) {
        return requireNonNull(ladderNodes.get(port)).get(depth(port, peer));
    }

    private List<String> rungsOf(Port port) {
        return requireNonNull(rungs.get(port));
    }

    private String connection(Port port, Port peer) {
        return requireNonNull(connections.get(new Joint(port, peer)));
    }

    private String nodeOf(Port port) {
        String shared = port.isPlainJoint() ? nodeByPort.get(port.peers().get(0)) : null;
        return nodeByPort.computeIfAbsent(port, key -> shared == null ? node() : shared);
    }

    private String node() {
        nodes.add(names.next("n"));
        return nodes.get(nodes.size() - 1);
    }

    private String edge(String name, String from, String to, long lengthM, int speedKmh) {
        edges.add(PlanWriter.entry(
                "name", name, "from", from, "to", to, "length", lengthM + "m", "speed", speedKmh + "km/h"));
        return name;
    }
}
