package org.railfabric.railway.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A way through the network that needs no change of direction. It turns the graph into one line of positions, which is
 * what trains and zone controllers speak in. It says nothing of how the switches lie now.
 */
public final class Route {
    /** A switch on the route, the lie that the route needs, and the stretch over which a train is in its way. */
    public record Passage(Switch turnout, Lie lie, boolean facing, double fromM, double toM) {}

    /** An unbroken stretch that one zone controller owns. */
    public record Span(int zone, double fromM, double toM) {}

    /** A platform on the route. */
    public record Stop(Platform platform, double atM) {}

    private final int id;
    private final Leg[] legs;
    private final double[] startsM;
    private final double lengthM;
    private final long[] legIndexByEdge;
    private final Profile speedLimitsMs;
    private final Slopes slopes;
    private final double topSpeedMs;
    private final double steepestDescent;
    private final List<Balise> balises;
    private final List<Passage> passages;
    private final List<Span> spans;
    private final List<Stop> stops;

    Route(int id, List<Leg> way, Atlas atlas) {
        this.id = id;
        this.legs = way.toArray(Leg[]::new);
        this.startsM = new double[legs.length];
        this.legIndexByEdge = new long[legs.length];
        Profile.Builder limits = new Profile.Builder();
        Profile.Builder gradients = new Profile.Builder();
        double atM = 0;
        for (int i = 0; i < legs.length; i++) {
            startsM[i] = atM;
            legIndexByEdge[i] = (long) legs[i].edge().id() << Integer.SIZE | i;
            limits.append(atM, legs[i].speedLimitsMs());
            gradients.append(atM, legs[i].slopes().gradients());
            atM += legs[i].lengthM();
        }
        Arrays.sort(legIndexByEdge);
        this.lengthM = atM;
        this.speedLimitsMs = limits.build();
        this.slopes = new Slopes(gradients.build());
        this.topSpeedMs = speedLimitsMs.highest();
        this.steepestDescent = Math.max(0, -slopes.gradients().lowest());
        this.balises = eachLeg(i ->
                legs[i].balises().stream().map(balise -> new Balise(balise.id(), startsM[i] + balise.atM())));
        this.stops = eachLeg(i ->
                atlas.platformsOn(legs[i]).stream().map(platform -> new Stop(platform, startsM[i] + platform.stopM())));
        this.passages = eachLeg(i -> Stream.ofNullable(i == 0 ? null : passageInto(i, atlas)));
        this.spans = spansOf(legs, startsM);
    }

    private <T> List<T> eachLeg(IntFunction<Stream<T>> itemsOfLeg) {
        return IntStream.range(0, legs.length)
                .mapToObj(itemsOfLeg)
                .flatMap(Function.identity())
                .toList();
    }

    /** Null where the leg follows the one before with no switch. */
    private @Nullable Passage passageInto(int index, Atlas atlas) {
        Leg before = legs[index - 1];
        Leg after = legs[index];
        Switch turnout = atlas.switchAt(before.endNode());
        boolean facing = turnout != null && turnout.toe() == before.edge().id();
        Lie lie = turnout == null
                ? Lie.LEFT
                : turnout.lieFor((facing ? after : before).edge().id());
        Leg next = atlas.next(before, lie);
        if (next == null || next.id() != after.id()) {
            throw new IllegalArgumentException("route " + id + " has no way from edge "
                    + before.edge().id() + " to edge " + after.edge().id());
        }
        if (turnout == null) {
            return null;
        }
        double nodeM = startsM[index];
        return new Passage(
                turnout,
                lie,
                facing,
                facing ? nodeM : nodeM - turnout.foulingM(),
                facing ? nodeM + turnout.foulingM() : nodeM);
    }

    private static List<Span> spansOf(Leg[] legs, double[] startsM) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < legs.length; i++) {
            int zone = legs[i].edge().zone();
            boolean continues = i > 0 && legs[i - 1].edge().zone() == zone;
            double fromM = continues ? spans.remove(spans.size() - 1).fromM() : startsM[i];
            spans.add(new Span(zone, fromM, startsM[i] + legs[i].lengthM()));
        }
        return List.copyOf(spans);
    }

    public int id() {
        return id;
    }

    public double lengthM() {
        return lengthM;
    }

    public int legCount() {
        return legs.length;
    }

    public Leg leg(int index) {
        return legs[index];
    }

    public double startM(int legIndex) {
        return startsM[legIndex];
    }

    public int legIndexAt(double positionM) {
        return Math.max(0, Positions.lastUpTo(startsM, positionM));
    }

    /** Where an offset on an edge lies on this route; NaN if the route does not use that edge. */
    public double positionOf(Edge edge, double offsetM) {
        int found = Arrays.binarySearch(legIndexByEdge, (long) edge.id() << Integer.SIZE);
        int slot = found >= 0 ? found : -found - 1;
        if (slot == legs.length || legIndexByEdge[slot] >>> Integer.SIZE != edge.id()) {
            return Double.NaN;
        }
        int index = (int) legIndexByEdge[slot];
        return startsM[index] + legs[index].offsetM(offsetM);
    }

    /** Where a position on another route lies on this one; NaN if they do not share that place. */
    public double positionOf(Route other, double otherM) {
        int index = other.legIndexAt(otherM);
        return positionOf(other.legs[index].edge(), other.legs[index].offsetM(otherM - other.startsM[index]));
    }

    public Profile speedLimitsMs() {
        return speedLimitsMs;
    }

    public Slopes slopes() {
        return slopes;
    }

    public double topSpeedMs() {
        return topSpeedMs;
    }

    /** As a positive gradient; zero if the route never falls. */
    public double steepestDescent() {
        return steepestDescent;
    }

    public List<Balise> balises() {
        return balises;
    }

    public List<Passage> passages() {
        return passages;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** The index of the span that holds a position; the last, for one beyond the end. */
    public int spanIndexAt(double positionM) {
        int index = 0;
        while (index < spans.size() - 1 && spans.get(index).toM() <= positionM) {
            index++;
        }
        return index;
    }
}
