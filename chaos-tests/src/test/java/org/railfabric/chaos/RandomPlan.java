package org.railfabric.chaos;

import static org.railfabric.chaos.Draws.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A track plan that nobody would build: a line or a ring, with loops, chords and stubs put in anywhere and either way
 * round, and trains that wander over it in both directions to times that they cannot keep.
 */
final class RandomPlan {
    private static final class Edge {
        final int id;
        int from;
        int to;
        int lengthM;
        boolean platform;

        Edge(int id, int from, int to) {
            this.id = id;
            this.from = from;
            this.to = to;
        }

        @Override
        public String toString() {
            return "e" + id;
        }
    }

    /** An edge, and the node that a train on it heads for. */
    private record Heading(Edge edge, int node) {
        Heading reversed() {
            return new Heading(edge, node == edge.to ? edge.from : edge.to);
        }
    }

    private final Random random;
    private final int trainM;
    private final List<Edge> edges = new ArrayList<>();

    /** By node: the toe, then the branches. */
    private final Map<Integer, List<Edge>> switches = new TreeMap<>();

    private final List<String> routes = new ArrayList<>();
    private final List<String> trips = new ArrayList<>();
    private int nodes;

    private RandomPlan(Random random, int trainM) {
        this.random = random;
        this.trainM = trainM;
    }

    static String of(Random random, int trainM) {
        RandomPlan plan = new RandomPlan(random, trainM);
        while (plan.trips.isEmpty()) {
            plan = new RandomPlan(random, trainM);
            plan.layTrack();
            for (int trains = 2 + random.nextInt(11); trains > 0; trains--) {
                plan.addDuty();
            }
        }
        return plan.toYaml();
    }

    private void layTrack() {
        int count = 2 + random.nextInt(6);
        boolean ring = random.nextInt(3) == 0;
        nodes = ring ? count : count + 1;
        for (int node = 0; node < count; node++) {
            addEdge(node, (node + 1) % nodes);
        }
        for (int extra = random.nextInt(6); extra > 0; extra--) {
            int start = split();
            boolean stub = random.nextInt(3) == 0;
            int end = stub ? nodes++ : split();
            Edge edge = addEdge(start, end);
            switches.get(start).add(1 + random.nextInt(2), edge);
            if (!stub) {
                switches.get(end).add(1 + random.nextInt(2), edge);
            }
        }
        for (Edge edge : edges) {
            edge.platform = edge.id == 0 || random.nextInt(3) > 0;
            edge.lengthM = edge.platform
                    ? trainM + 100 + pick(random, 0, 30, random.nextInt(700))
                    : pick(random, 40, 70, 150, 400);
        }
    }

    private Edge addEdge(int one, int other) {
        edges.add(random.nextBoolean() ? new Edge(edges.size(), one, other) : new Edge(edges.size(), other, one));
        return edges.get(edges.size() - 1);
    }

    /** Cuts an edge at a new switch, which lacks one branch as yet. */
    private int split() {
        Edge edge = edges.get(random.nextInt(edges.size()));
        int node = nodes++;
        Edge rest = addEdge(node, edge.to);
        switches.getOrDefault(edge.to, new ArrayList<>()).replaceAll(other -> other == edge ? rest : other);
        edge.to = node;
        switches.put(node, new ArrayList<>(random.nextBoolean() ? List.of(edge, rest) : List.of(rest, edge)));
        return node;
    }

    private void addDuty() {
        List<Edge> platforms = edges.stream().filter(edge -> edge.platform).toList();
        Edge first = platforms.get(random.nextInt(platforms.size()));
        Heading at = new Heading(first, first.to);
        int timeS = random.nextInt(600);
        boolean follows = false;
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            List<Edge> way = new ArrayList<>();
            List<Edge> calls = new ArrayList<>();
            Heading end = wander(random.nextBoolean() ? at : at.reversed(), way, calls);
            if (calls.size() < 2) {
                continue;
            }
            String name = "t" + trips.size();
            if (follows) {
                trips.set(trips.size() - 1, trips.get(trips.size() - 1) + ", then: " + name);
            }
            List<String> times = IntStream.rangeClosed(timeS, timeS + calls.size() - 1)
                    .mapToObj(second -> second + "s")
                    .toList();
            routes.add("{name: r%s, line: L%d, edges: %s, calls: %s}".formatted(name, random.nextInt(2), way, calls));
            trips.add("name: %s, route: r%s, depart: %s, arrive: %s"
                    .formatted(name, name, times.subList(0, times.size() - 1), times.subList(1, times.size())));
            timeS += calls.size() + random.nextInt(400);
            follows = true;
            at = end;
        }
    }

    private Heading wander(Heading start, List<Edge> way, List<Edge> calls) {
        Heading at = start;
        way.add(at.edge());
        calls.add(at.edge());
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            boolean reverses = calls.size() > 1 && random.nextInt(5) == 0;
            List<Heading> run = runToNextCall(reverses ? at.reversed() : at);
            if (run.size() > 1) {
                run.stream().skip(reverses ? 0 : 1).forEach(heading -> way.add(heading.edge()));
                at = run.get(run.size() - 1);
                calls.add(at.edge());
            }
        }
        return at;
    }

    /** Empty if it comes to a buffer stop, or round to track that it has used. */
    private List<Heading> runToNextCall(Heading start) {
        List<Heading> run = new ArrayList<>(List.of(start));
        while (run.size() == 1 || !run.get(run.size() - 1).edge().platform || random.nextInt(5) == 0) {
            Heading at = run.get(run.size() - 1);
            List<Edge> turnout = switches.get(at.node());
            Edge next = turnout == null
                    ? edgesAt(at.node())
                            .filter(edge -> edge != at.edge())
                            .findFirst()
                            .orElse(null)
                    : turnout.get(turnout.get(0) == at.edge() ? 1 + random.nextInt(2) : 0);
            if (next == null || run.stream().anyMatch(used -> used.edge() == next)) {
                return List.of();
            }
            run.add(new Heading(next, at.node()).reversed());
        }
        return run;
    }

    private Stream<Edge> edgesAt(int node) {
        return edges.stream().filter(edge -> edge.from == node || edge.to == node);
    }

    private String toYaml() {
        return """
                network:
                  plan:
                    nodes: %s
                    buffer_stops: %s
                    edges: %s
                    switches: %s
                    platforms: %s
                    routes: %s
                    trips: %s
                """.formatted(
                        IntStream.range(0, nodes).boxed().toList(),
                        IntStream.range(0, nodes)
                                .filter(node -> edgesAt(node).count() == 1)
                                .boxed()
                                .toList(),
                        edges.stream()
                                .map(edge -> "{name: %s, from: %d, to: %d, length: %dm, speed: %dkm/h, slope: %dpermil}"
                                        .formatted(
                                                edge,
                                                edge.from,
                                                edge.to,
                                                edge.lengthM,
                                                pick(random, 40, 80, 80),
                                                pick(random, 0, 0, 20, -30)))
                                .toList(),
                        switches.entrySet().stream()
                                .map(turnout -> "{name: W%d, node: %1$d, toe: %s, left: %s, right: %s}"
                                        .formatted(
                                                turnout.getKey(),
                                                turnout.getValue().get(0),
                                                turnout.getValue().get(1),
                                                turnout.getValue().get(2)))
                                .toList(),
                        edges.stream()
                                .filter(edge -> edge.platform)
                                .map(this::platformOn)
                                .toList(),
                        routes,
                        trips.stream().map(trip -> "{" + trip + "}").toList());
    }

    private String platformOn(Edge edge) {
        int fromM = 50 + random.nextInt(edge.lengthM - trainM - 99);
        return "{name: %s, edge: %1$s, from: %dm, to: %dm}".formatted(edge, fromM, fromM + trainM);
    }
}
