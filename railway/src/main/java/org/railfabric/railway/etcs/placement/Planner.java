package org.railfabric.railway.etcs.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.ReleaseSpeeds;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.language.Packet;

/** Makes a network's signalling plan: first what the user places, and then the rest. */
public final class Planner {
    /** A user's signal or group breaks a rule, which the message names. */
    public static final class Misplaced extends Exception {
        private static final long serialVersionUID = 1;

        Misplaced(String why) {
            super(why, null, false, false);
        }
    }

    private static final double NORMAL_OVERLAP_M = 25;

    private final Sites sites;

    /** Nothing is placed on the {@code tightCurves}. */
    public Planner(Railway railway, Areas areas, Design design, List<TrackRange> tightCurves) {
        this.sites = new Sites(railway, areas, design, tightCurves);
    }

    /** Returns what is allowed about it, but not advised. */
    public List<String> addSignal(Route route, double atM, double overlapM) throws Misplaced {
        if (!sites.areas.levelAt(route, atM).isEtcs()
                && !sites.areas.levelAt(route, atM + overlapM + 1).isEtcs()) {
            throw new Misplaced("that track has no ETCS");
        }
        if (atM + overlapM > route.endM()) {
            throw new Misplaced("its danger point would lie past the end of the track");
        }
        require(sites.objectionTo(route, atM - Signal.GROUP_M - Sites.spacingM(route, atM), atM)
                .replace("it would", "its balise group would"));
        int behind = route.firstStopAfter(atM) - 1;
        double pastM = behind < 0
                ? Double.POSITIVE_INFINITY
                : atM - route.stops().get(behind).atM();
        boolean beside = behind + 1 < route.stops().size()
                && route.stops().get(behind + 1).atM()
                                - route.stops().get(behind + 1).platform().lengthM()
                        < atM;
        sites.addSignal(route, atM, overlapM, pastM <= 2 * SignalPlanner.BEST_EXIT_M);
        List<String> advice = new ArrayList<>();
        if (beside || pastM < SignalPlanner.LEAST_EXIT_M) {
            advice.add("a signal should stand at least 10 m past the end of a platform");
        }
        if (overlapM < NORMAL_OVERLAP_M) {
            advice.add("a danger point closer than 25 m needs a justification; the design value is "
                    + Math.round(ReleaseSpeeds.designValueM(overlapM)) + " m");
        }
        return advice;
    }

    /** A spacing of NaN is the least that the line's speed allows. */
    public void addGroup(Route route, double atM, int balises, double spacingM, boolean virtual, List<Packet> packets)
            throws Misplaced {
        double leastM = Sites.spacingM(route, atM);
        double usedM = Double.isNaN(spacingM) ? leastM : spacingM;
        if (usedM < leastM - 0.0005) {
            throw new Misplaced(
                    String.format(Locale.ROOT, "at the line's speed, balises must lie at least %.3f m apart", leastM));
        }
        if (!sites.groups(route, atM - 1, atM + 1).isEmpty()) {
            throw new Misplaced("another group lies there");
        }
        if (!virtual) {
            require(sites.objectionTo(route, atM, atM + (balises - 1) * usedM));
        }
        sites.sendToAll(
                sites.addGroup(route, atM, virtual ? Group.Role.VIRTUAL : Group.Role.FIXED, balises, usedM, null),
                packets);
    }

    private static void require(String objection) throws Misplaced {
        if (!objection.isEmpty()) {
            throw new Misplaced(objection);
        }
    }

    /** Unless it is {@code automatic}, it adds no signal, and no group that would only give a position. */
    public Scheme complete(boolean automatic) {
        List<Route> routes = sites.railway.atlas().routes();
        GroupPlanner groups = new GroupPlanner(sites);
        if (automatic) {
            new SignalPlanner(sites).placeAll();
        }
        routes.forEach(groups::placeTransitions);
        routes.forEach(groups::placeAtCrossings);
        Map<Integer, Scheme.Fork> forks = sites.design.repositioning() ? groups.placeRepositioning() : Map.of();
        if (sites.design.infill() != Design.Infill.NONE) {
            routes.forEach(groups::placeInfill);
        }
        if (automatic) {
            routes.forEach(groups::placeForPosition);
        }
        return new Scheme(
                sites.design, sites.areas, routes.stream().map(sites::wayOf).toList(), forks, sites.counters());
    }
}
