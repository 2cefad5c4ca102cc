package org.railfabric.railway.atlas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /**
     * A switch on the route, and the stretch over which a train is in its way.
     *
     * @param settings first its own, then that of the switch that protects its flank, if there is one
     */
    public record Passage(List<Setting> settings, boolean facing, double fromM, double toM) {
        public Switch turnout() {
            return settings.get(0).turnout();
        }

        public Lie lie() {
            return settings.get(0).lie();
        }
    }

    /** An unbroken stretch that one zone controller owns. The zone of a switch owns all track that fouls it. */
    public record Span(int zone, double fromM, double toM) {}

    /** A platform on the route. */
    public record Stop(Platform platform, double atM) {}

    /** Telegrams give positions in millimetres, in 32 bits. */
    public static final double MAX_LENGTH_M = 2_000_000;

    private final int id;
    private final Leg[] legs;
    private final int[] edgeIds;
    private final double[] startsM;
    private final LegIndex legIndex;
    private final Profile speedLimitsMs;
    private final Slopes slopes;
    private final double topSpeedMs;
    private final double steepestDescent;
    private final List<Balise> balises;
    private final List<Passage> passages;
    private final double[] passageEndsM;
    private final List<Span> spans;
    private final double[] spanEndsM;
    private final List<Stop> stops;
    private final double[] stopsM;

    Route(int id, List<Leg> way, Atlas atlas) {
        this.id = id;
        this.legs = way.toArray(Leg[]::new);
        this.edgeIds = way.stream().mapToInt(leg -> leg.edge().id()).toArray();
        this.startsM = new double[legs.length];
        this.legIndex = new LegIndex(way);
        Profile.Builder limits = new Profile.Builder();
        Profile.Builder gradients = new Profile.Builder();
        double atM = 0;
        for (int i = 0; i < legs.length; i++) {
            startsM[i] = atM;
            limits.append(atM, legs[i].speedLimitsMs());
            gradients.append(atM, legs[i].slopes().gradients());
            atM += legs[i].lengthM();
        }
        this.speedLimitsMs = limits.build();
        this.slopes = Slopes.of(gradients.build());
        this.topSpeedMs = speedLimitsMs.highest();
        this.steepestDescent = Math.max(0, -slopes.gradients().lowest());
        this.balises = eachLeg(i ->
                legs[i].balises().stream().map(balise -> new Balise(balise.id(), startsM[i] + balise.atM())));
        this.stops = eachLeg(i ->
                atlas.platformsOn(legs[i]).stream().map(platform -> new Stop(platform, startsM[i] + platform.stopM())));
        this.stopsM = stops.stream().mapToDouble(Stop::atM).toArray();
        this.passages = withFlanks(eachLeg(i -> Stream.ofNullable(i == 0 ? null : passageInto(i, atlas))), atlas);
        this.passageEndsM = passages.stream().mapToDouble(Passage::toM).toArray();
        this.spans = spansOf(atlas);
        this.spanEndsM = spans.stream().mapToDouble(Span::toM).toArray();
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
                List.of(new Setting(turnout, lie)),
                facing,
                facing ? nodeM : nodeM - turnout.foulingM(),
                facing ? nodeM + turnout.foulingM() : nodeM);
    }

    /** A switch that the route already needs one way cannot also protect it the other way. */
    private static List<Passage> withFlanks(List<Passage> passages, Atlas atlas) {
        Map<Integer, Lie> needed = new HashMap<>();
        passages.forEach(passage -> needed.put(passage.turnout().id(), passage.lie()));
        List<Passage> guarded = new ArrayList<>();
        for (Passage passage : passages) {
            Setting flank = atlas.flankOf(passage.turnout(), passage.lie());
            if (flank != null && needed.computeIfAbsent(flank.turnout().id(), id -> flank.lie()) == flank.lie()) {
                List<Setting> both = List.of(passage.settings().get(0), flank);
                guarded.add(new Passage(both, passage.facing(), passage.fromM(), passage.toM()));
            } else {
                guarded.add(passage);
            }
        }
        return List.copyOf(guarded);
    }

    private List<Span> spansOf(Atlas atlas) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < legs.length; i++) {
            Edge edge = legs[i].edge();
            Switch before = atlas.switchAt(legs[i].startNode());
            Switch after = atlas.switchAt(legs[i].endNode());
            double endM = startsM[i] + edge.lengthM();
            double fromM = startsM[i] + (before == null ? 0 : before.clearanceM(edge.id()));
            double toM = endM - (after == null ? 0 : after.clearanceM(edge.id()));
            if (before != null && i > 0) {
                extend(spans, new Span(before.zone(), startsM[i], fromM));
            }
            extend(spans, new Span(edge.zone(), fromM, toM));
            if (after != null && i < legs.length - 1) {
                extend(spans, new Span(after.zone(), toM, endM));
            }
        }
        return List.copyOf(spans);
    }

    private static void extend(List<Span> spans, Span piece) {
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).zone() == piece.zone()) {
            spans.set(last, new Span(piece.zone(), spans.get(last).fromM(), piece.toM()));
        } else if (piece.toM() > piece.fromM() || spans.isEmpty()) {
            spans.add(piece);
        }
    }

    public int id() {
        return id;
    }

    /** Where its usable track begins: clear of a switch that it does not pass. */
    public double beginM() {
        return spans.get(0).fromM();
    }

    /** Where its usable track ends, at a buffer stop or otherwise. */
    public double endM() {
        return spanEndsM[spanEndsM.length - 1];
    }

    public int legCount() {
        return legs.length;
    }

    public Leg leg(int index) {
        return legs[index];
    }

    public double startM(int index) {
        return startsM[index];
    }

    public int legIndexAt(double positionM) {
        return Math.max(0, Positions.lastUpTo(startsM, positionM));
    }

    /** Where an offset on an edge lies on this route; NaN if the route does not use that edge. */
    public double positionOf(Edge edge, double offsetM) {
        int index = legIndex.of(edge.id());
        return index < 0 ? Double.NaN : startsM[index] + legs[index].offsetM(offsetM);
    }

    /** Whether another route uses the edge of the leg with this index. */
    public boolean shares(int index, Route other) {
        return other.legIndex.of(edgeIds[index]) >= 0;
    }

    /** Whether this route uses the leg's edge the other way. */
    public boolean opposes(Leg leg) {
        int index = legIndex.of(leg.edge().id());
        return index >= 0 && legs[index].isForward() != leg.isForward();
    }

    public Leg legAt(double positionM) {
        return legs[legIndexAt(positionM)];
    }

    /** Where a position on another route lies on this one; NaN if they do not share that place. */
    public double positionOf(Route other, double otherM) {
        int index = other.legIndexAt(otherM);
        return positionOf(other.legs[index].edge(), other.legs[index].offsetM(otherM - other.startsM[index]));
    }

    /** Where the front of a train that stands on another route is, once it has taken this one; NaN if it is not on it. */
    public double frontAfterChange(Route old, double oldFrontM, double trainM) {
        return positionOf(old, opposes(old.legAt(oldFrontM)) ? oldFrontM - trainM : oldFrontM);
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

    /** The index of the first passage that ends beyond a position; their number, if none does. */
    public int firstPassageAfter(double positionM) {
        return Positions.lastUpTo(passageEndsM, positionM) + 1;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** The index of the first stop beyond a position; their number, if there is none. */
    public int firstStopAfter(double positionM) {
        return Positions.lastUpTo(stopsM, positionM) + 1;
    }

    /** The index of the span that holds a position; the last, for one beyond the end. */
    public int spanIndexAt(double positionM) {
        return Math.min(spanEndsM.length - 1, Positions.lastUpTo(spanEndsM, positionM) + 1);
    }
}
