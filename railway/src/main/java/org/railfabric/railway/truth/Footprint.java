package org.railfabric.railway.truth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;

/** The track that a train's body really covers. It follows the switches as they lie, whatever route was meant. */
public final class Footprint {
    /** Told of each balise that the front passes. */
    interface BaliseAntenna {
        void passed(int balise, double sinceM);
    }

    private final Atlas atlas;
    private double lengthM;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Integer, Lie> knownLies = new TreeMap<>();
    private Leg frontLeg;
    private Leg rearLeg;
    private List<Integer> legIds;
    private double frontM;

    Footprint(Atlas atlas, double lengthM, Route route, double routeFrontM) {
        this.atlas = atlas;
        this.frontLeg = route.legAt(routeFrontM);
        this.rearLeg = frontLeg;
        this.legIds = List.of();
        layAlong(route, routeFrontM, lengthM);
    }

    void layAlong(Route route, double routeFrontM, double newLengthM) {
        lengthM = newLengthM;
        legs.clear();
        int last = route.legIndexAt(routeFrontM);
        for (int index = route.legIndexAt(routeFrontM - lengthM); index <= last; index++) {
            legs.add(route.leg(index));
        }
        this.frontM = routeFrontM - route.startM(last);
        noteLegs();
    }

    /** Moves the body, backwards if the distance is negative. Returns how far it got: less if it met a buffer stop. */
    double move(double distanceM, BaliseAntenna antenna) {
        if (distanceM >= 0) {
            return advance(distanceM, antenna);
        }
        turnRound();
        double movedM = advance(-distanceM, (balise, sinceM) -> {});
        turnRound();
        return -movedM;
    }

    private double advance(double distanceM, BaliseAntenna antenna) {
        double goalM = frontM + distanceM;
        double shortM = 0;
        readBalises(frontM, goalM, antenna);
        while (goalM > frontLeg().lengthM()) {
            Leg next = atlas.next(frontLeg(), lieAhead());
            if (next == null) {
                shortM = goalM - frontLeg().lengthM();
                goalM = frontLeg().lengthM();
            } else {
                goalM -= frontLeg().lengthM();
                noteTrailing();
                legs.add(next);
                noteLegs();
                readBalises(-1, goalM, antenna);
            }
        }
        frontM = goalM;
        while (legs.size() > 1 && rearM() >= rearLeg().lengthM()) {
            legs.remove(0);
            noteLegs();
        }
        return distanceM - shortM;
    }

    private void readBalises(double fromM, double toM, BaliseAntenna antenna) {
        List<Balise> balises = frontLeg().balises();
        for (int i = frontLeg().firstBaliseAfter(fromM);
                i < balises.size() && balises.get(i).atM() <= toM;
                i++) {
            antenna.passed(balises.get(i).id(), toM - balises.get(i).atM());
        }
    }

    private Lie lieAhead() {
        Switch facing = atlas.facingSwitch(frontLeg());
        return facing == null ? Lie.LEFT : knownLies.getOrDefault(facing.id(), Lie.LEFT);
    }

    /** Should the train roll back over a switch that it has just left, it takes the branch that it came by. */
    private void noteTrailing() {
        Switch turnout = atlas.switchAt(frontLeg().endNode());
        int edge = frontLeg().edge().id();
        if (turnout != null && turnout.toe() != edge) {
            knownLies.put(turnout.id(), turnout.lieFor(edge));
        }
    }

    void turnRound() {
        frontM = rearLeg().lengthM() - rearM();
        Collections.reverse(legs);
        legs.replaceAll(atlas::opposite);
        noteLegs();
    }

    /** The facing switches that the front could reach within a distance, however those before them lie. */
    public List<Switch> facingSwitchesWithin(double distanceM) {
        if (frontLeg().lengthM() - frontM > distanceM) {
            return List.of();
        }
        List<Switch> found = new ArrayList<>();
        addFacingSwitches(frontLeg(), frontM + distanceM, found);
        return found;
    }

    private void addFacingSwitches(@Nullable Leg leg, double reachM, List<Switch> found) {
        if (leg == null || leg.lengthM() > reachM) {
            return;
        }
        Switch facing = atlas.facingSwitch(leg);
        addFacingSwitches(atlas.next(leg, Lie.LEFT), reachM - leg.lengthM(), found);
        if (facing != null) {
            found.add(facing);
            addFacingSwitches(atlas.next(leg, Lie.RIGHT), reachM - leg.lengthM(), found);
        }
    }

    public void learn(Truth.SwitchLie truth) {
        knownLies.put(truth.turnout(), truth.lie());
    }

    /** The mean gradient under the body. */
    double gradient() {
        double riseM = frontLeg().slopes().heightM(frontM) - rearLeg().slopes().heightM(rearM());
        for (int i = 0; i < legs.size() - 1; i++) {
            riseM += legs.get(i).slopes().heightM(legs.get(i).lengthM());
        }
        return riseM / lengthM;
    }

    public Leg frontLeg() {
        return frontLeg;
    }

    public Leg rearLeg() {
        return rearLeg;
    }

    /** Along the front's leg. */
    public double frontM() {
        return frontM;
    }

    /** Along the rear's leg. */
    public double rearM() {
        double rearM = frontM - lengthM;
        for (int i = 0; i < legs.size() - 1; i++) {
            rearM += legs.get(i).lengthM();
        }
        return rearM;
    }

    /** On the front's edge. */
    public double frontOffsetM() {
        return frontLeg().offsetM(frontM);
    }

    /** On the rear's edge. */
    public double rearOffsetM() {
        return rearLeg().offsetM(rearM());
    }

    /** Where the front is along a route; NaN if it has left it. */
    public double frontOn(Route route) {
        return route.positionOf(frontLeg().edge(), frontOffsetM());
    }

    /** From rear to front. */
    List<Leg> legs() {
        return legs;
    }

    List<Integer> legIds() {
        return legIds;
    }

    /** The legs seldom change, and are asked for many times in each cycle. */
    private void noteLegs() {
        frontLeg = legs.get(legs.size() - 1);
        rearLeg = legs.get(0);
        legIds = List.of(legs.stream().map(Leg::id).toArray(Integer[]::new));
    }
}
