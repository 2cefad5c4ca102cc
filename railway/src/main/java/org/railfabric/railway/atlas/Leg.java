package org.railfabric.railway.atlas;

import java.util.Comparator;
import java.util.List;

/** An edge in one direction of travel. Positions run from where a train enters it. There is one instance of each. */
public final class Leg {
    private final Edge edge;
    private final boolean forward;
    private final Profile speedLimitsMs;
    private final Slopes slopes;
    private final List<Balise> balises;
    private final double[] balisesM;

    Leg(Edge edge, boolean forward) {
        this.edge = edge;
        this.forward = forward;
        double startM = forward ? 0 : edge.lengthM();
        double endM = edge.lengthM() - startM;
        this.speedLimitsMs = edge.speedLimitsMs().slice(startM, endM);
        this.slopes = Slopes.of(edge.gradients().slice(startM, endM).times(forward ? 1 : -1));
        this.balises = edge.balises().stream()
                .map(balise -> new Balise(balise.id(), forward ? balise.atM() : edge.lengthM() - balise.atM()))
                .sorted(Comparator.comparingDouble(Balise::atM))
                .toList();
        this.balisesM = balises.stream().mapToDouble(Balise::atM).toArray();
    }

    public static int id(int edge, boolean forward) {
        return 2 * edge + (forward ? 0 : 1);
    }

    public int id() {
        return id(edge.id(), forward);
    }

    public Edge edge() {
        return edge;
    }

    public boolean isForward() {
        return forward;
    }

    public double lengthM() {
        return edge.lengthM();
    }

    public int startNode() {
        return forward ? edge.fromNode() : edge.toNode();
    }

    public int endNode() {
        return forward ? edge.toNode() : edge.fromNode();
    }

    /** Turns a position on this leg into an offset on its edge, and the other way round. */
    public double offsetM(double positionM) {
        return forward ? positionM : edge.lengthM() - positionM;
    }

    public Profile speedLimitsMs() {
        return speedLimitsMs;
    }

    public Slopes slopes() {
        return slopes;
    }

    public List<Balise> balises() {
        return balises;
    }

    /** The index of the first balise beyond a position. */
    public int firstBaliseAfter(double positionM) {
        return Positions.lastUpTo(balisesM, positionM) + 1;
    }
}
