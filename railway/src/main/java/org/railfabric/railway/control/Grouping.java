package org.railfabric.railway.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Switch;

/**
 * Groups switches and track into junctions, so that every deadlock that could ever form lies within one of them.
 *
 * <p>A junction takes in all track that is run both ways, or is too short to wait on. What is left is one-way open line,
 * where a train waits only for the one ahead. Trains could still block each other round a loop of open line, but only
 * if it were full; so each loop that has no more berths than there are trains to fill them is taken in too.
 *
 * <p>That is certain for loops of up to {@link #SURE_BERTHS}. For longer ones only the shortest loop through each track
 * is tried, as the cautious test would make one junction of a whole city.
 */
final class Grouping {
    private static final int SURE_BERTHS = 40;

    private record Arc(int track, int berths) {}

    private final PlainTracks tracks;
    private final Traffic traffic;
    private final double berthM;
    private final int switches;
    private final UnionFind<Integer> groups;
    private final BitSet inside = new BitSet();
    private final List<PlainTrack> guarded = new ArrayList<>();

    Grouping(Atlas atlas, PlainTracks tracks, Traffic traffic, double berthM) {
        this.tracks = tracks;
        this.traffic = traffic;
        this.berthM = berthM;
        this.switches = atlas.switches().size();
        this.groups = new UnionFind<>(IntStream.range(0, switches + tracks.all().size())
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new)));
        atlas.routes().stream()
                .flatMap(route -> route.passages().stream())
                .forEach(passage -> passage.settings()
                        .forEach(setting -> groups.union(
                                passage.turnout().id(), setting.turnout().id())));
        List<PlainTrack> open = new ArrayList<>();
        for (PlainTrack track : tracks.all().stream().filter(traffic::isUsed).toList()) {
            if (traffic.isTwoWay(track) || track.berths(berthM) == 0) {
                takeIn(track, traffic.isTwoWay(track) || traffic.isStoodOn(track));
            } else if (traffic.isRunThrough(track)) {
                open.add(track);
            }
        }
        for (List<PlainTrack> tight = onTightLoops(open); !tight.isEmpty(); tight = onTightLoops(open)) {
            tight.forEach(track -> takeIn(track, true));
            open.removeIf(this::isInside);
        }
    }

    private void takeIn(PlainTrack track, boolean guard) {
        inside.set(track.id());
        Stream.of(track.first(), track.last())
                .filter(Objects::nonNull)
                .forEach(turnout -> groups.union(switches + track.id(), turnout.id()));
        if (guard) {
            guarded.add(track);
        }
    }

    /** Only trains that use a knot of loops can fill one of them, so each track ruled out may rule out more. */
    private List<PlainTrack> onTightLoops(List<PlainTrack> open) {
        List<PlainTrack> suspects = open;
        int before;
        do {
            before = suspects.size();
            suspects = new GabowStrongConnectivityInspector<>(graphOf(suspects))
                    .getStronglyConnectedComponents().stream()
                            .flatMap(knot -> canFill(knot).stream())
                            .toList();
        } while (suspects.size() < before);
        return suspects;
    }

    /** Each track leads from the junction behind it to the one ahead. */
    private Graph<Integer, Arc> graphOf(List<PlainTrack> tracks) {
        Graph<Integer, Arc> graph = new DirectedPseudograph<>(null, null, false);
        for (PlainTrack track : tracks) {
            boolean forward = traffic.runsForward(track);
            int from = groupAt(forward ? track.first() : track.last(), track);
            int to = groupAt(forward ? track.last() : track.first(), track);
            graph.addVertex(from);
            graph.addVertex(to);
            graph.addEdge(from, to, new Arc(track.id(), track.berths(berthM)));
        }
        return graph;
    }

    private int groupAt(@Nullable Switch turnout, PlainTrack track) {
        return turnout == null ? of(track) : of(turnout);
    }

    private List<PlainTrack> canFill(Graph<Integer, Arc> knot) {
        long trains =
                traffic.trainsOn(knot.edgeSet().stream().map(this::trackOf).toList());
        DijkstraShortestPath<Integer, Arc> ways = new DijkstraShortestPath<>(
                new AsWeightedGraph<>(knot, arc -> (double) arc.berths(), false, false), (double) trains);
        List<PlainTrack> tight = new ArrayList<>();
        for (Arc arc : knot.edgeSet()) {
            GraphPath<Integer, Arc> back = ways.getPath(knot.getEdgeTarget(arc), knot.getEdgeSource(arc));
            if (back == null) {
                continue;
            }
            List<PlainTrack> loop = Stream.concat(Stream.of(arc), back.getEdgeList().stream())
                    .map(this::trackOf)
                    .toList();
            double berths = arc.berths() + back.getWeight();
            if (berths <= Math.min(trains, SURE_BERTHS) || berths <= traffic.trainsOn(loop)) {
                tight.addAll(loop);
            }
        }
        return tight.stream().distinct().toList();
    }

    private PlainTrack trackOf(Arc arc) {
        return tracks.all().get(arc.track());
    }

    /** A number that all parts of one junction share. */
    int of(Switch turnout) {
        return groups.find(turnout.id());
    }

    int of(PlainTrack track) {
        return groups.find(switches + track.id());
    }

    boolean isInside(PlainTrack track) {
        return inside.get(track.id());
    }

    /** The junctions in which trains could block each other. Through the others, they can only follow. */
    Set<Integer> guardedGroups() {
        return guarded.stream().map(this::of).collect(Collectors.toSet());
    }
}
