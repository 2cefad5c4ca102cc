package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.Equipment;
import org.railfabric.scenario.plan.TrackPlan.Node;
import org.railfabric.scenario.plan.TrackPlan.Piece;
import org.railfabric.scenario.plan.TrackPlan.Quay;
import org.railfabric.scenario.plan.TrackPlan.Turnout;

/** Looks for gaps and contradictions in a plan's track. */
final class TrackChecks {
    private final TrackPlan plan;
    private final Map<Node, List<Piece>> edgesByNode = new HashMap<>();
    private final Map<Node, Turnout> switchByNode = new HashMap<>();

    private TrackChecks(TrackPlan plan) {
        this.plan = plan;
    }

    static void requireSound(TrackPlan plan, Brief brief) {
        TrackChecks checks = new TrackChecks(plan);
        plan.edges.all().forEach(checks::join);
        plan.switches.all().forEach(checks::checkSwitch);
        plan.nodes.all().forEach(checks::checkNode);
        plan.edges.all().forEach(checks::checkFouling);
        Map<Piece, List<Quay>> platformsByEdge = new HashMap<>();
        for (Quay platform : plan.platforms.all()) {
            checks.checkPlatform(
                    platform,
                    brief.train().lengthM(),
                    platformsByEdge.computeIfAbsent(platform.edge(), edge -> new ArrayList<>()));
        }
        double trackM = plan.edges.all().stream().mapToDouble(Piece::lengthM).sum();
        Equipment.requireModest(plan.stations.size() + trackM / brief.radio().spacingM(), plan.place);
    }

    private void join(Piece edge) {
        if (edge.from().equals(edge.to())) {
            throw edge.place()
                    .error(edge.name() + " begins and ends at " + edge.from().name()
                            + "; make a ring of two edges or more");
        }
        Stream.of(edge.from(), edge.to())
                .forEach(node -> edgesByNode
                        .computeIfAbsent(node, key -> new ArrayList<>())
                        .add(edge));
    }

    private void checkSwitch(Turnout turnout) {
        Node node = turnout.node();
        Turnout earlier = switchByNode.put(node, turnout);
        if (earlier != null) {
            throw turnout.place().error(node.name() + " already has the switch " + earlier.name());
        }
        List<Piece> edges = List.of(turnout.toe(), turnout.left(), turnout.right());
        if (edges.stream().distinct().count() < edges.size()) {
            throw turnout.place().error("'toe', 'left' and 'right' must be three different edges");
        }
        for (Piece edge : edges) {
            if (!edgesAt(node).contains(edge)) {
                throw turnout.place()
                        .error(edge.name() + " runs from " + edge.from().name() + " to "
                                + edge.to().name() + ", so it does not reach this switch at " + node.name());
            }
        }
    }

    private void checkNode(Node node) {
        List<Piece> edges = edgesAt(node);
        String names = edges.stream().map(Piece::name).collect(Collectors.joining(", "));
        Place bufferStop = plan.bufferStops.get(node);
        if (edges.isEmpty()) {
            throw node.place().error("no edge reaches " + node.name() + "; is there a gap in the track?");
        } else if (edges.size() == 1 && bufferStop == null) {
            throw edges.get(0)
                    .place()
                    .error("there is a gap: " + names + " ends at " + node.name()
                            + ", and no edge goes on from there. Add one, or list the node in 'buffer_stops'");
        } else if (edges.size() > 1 && bufferStop != null) {
            throw bufferStop.error(node.name() + " cannot be a buffer stop, as the edges " + names + " meet there");
        } else if (edges.size() == 3 && !switchByNode.containsKey(node)) {
            throw node.place().error("the edges " + names + " meet at " + node.name() + ", which needs a switch");
        } else if (edges.size() > 3) {
            throw node.place()
                    .error("the edges " + names + " meet at " + node.name()
                            + "; three may at most, so use several switches with short edges between");
        }
    }

    private void checkFouling(Piece edge) {
        double foulingM = foulingM(edge, edge.from()) + foulingM(edge, edge.to());
        if (edge.lengthM() < foulingM) {
            throw edge.place()
                    .error(edge.name() + " must be at least " + Words.length(foulingM)
                            + " long, to get clear of its switches; or give them a shorter 'fouling'");
        }
    }

    private void checkPlatform(Quay platform, double trainM, List<Quay> neighbours) {
        Piece edge = platform.edge();
        double firstM = foulingM(edge, edge.from());
        double lastM = edge.lengthM() - foulingM(edge, edge.to());
        if (platform.fromM() < firstM || platform.toM() > lastM) {
            throw platform.place()
                    .error(platform.name() + " must lie between " + Words.length(firstM) + " and " + Words.length(lastM)
                            + " along " + edge.name()
                            + (lastM - firstM < edge.lengthM() ? ", clear of its switches" : ""));
        }
        if (platform.toM() - platform.fromM() < trainM) {
            throw platform.place()
                    .error("the train does not fit: 'to' must lie at least " + Words.length(trainM) + " beyond 'from'");
        }
        for (Quay other : neighbours) {
            if (platform.fromM() < other.toM() && other.fromM() < platform.toM()) {
                throw platform.place()
                        .error(platform.name() + " overlaps " + other.name() + "; one platform serves both directions");
            }
        }
        neighbours.add(platform);
    }

    private double foulingM(Piece edge, Node node) {
        Turnout turnout = switchByNode.get(node);
        return turnout == null || turnout.toe().equals(edge) ? 0 : turnout.foulingM();
    }

    private List<Piece> edgesAt(Node node) {
        return edgesByNode.getOrDefault(node, List.of());
    }
}
