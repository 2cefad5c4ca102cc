package org.railfabric.railway.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.timetable.Stint;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** How the timetable uses each plain track. */
final class Traffic {
    /** The part of a route that a train's front runs over. */
    private record Run(int route, double fromM, double toM) {}

    private final BitSet forward = new BitSet();
    private final BitSet backward = new BitSet();
    private final BitSet stoodOn = new BitSet();
    private final BitSet runInto = new BitSet();
    private final BitSet runOutOf = new BitSet();
    private final Map<Integer, List<Run>> runsByTrack = new HashMap<>();
    private final Map<Run, Set<Integer>> trainsByRun = new HashMap<>();

    Traffic(Atlas atlas, PlainTracks tracks, Timetable timetable, TrainType train, Signalling design) {
        for (Trip first : timetable.trips().stream().filter(Trip::entersService).toList()) {
            for (Stint stint = Stint.first(first, design);
                    stint != null;
                    stint = stint.next(timetable, train, design)) {
                trainsByRun
                        .computeIfAbsent(
                                new Run(stint.route().id(), stint.fromM(), stint.toM()), run -> new HashSet<>())
                        .add(first.train());
            }
        }
        trainsByRun
                .keySet()
                .forEach(run -> tracks.visits(atlas.route(run.route())).forEach(visit -> note(run, visit)));
    }

    private void note(Run run, PlainTracks.Visit visit) {
        if (visit.toM() <= run.fromM() || visit.fromM() >= run.toM()) {
            return;
        }
        int track = visit.track().id();
        (visit.forward() ? forward : backward).set(track);
        (visit.fromM() > run.fromM() ? runInto : stoodOn).set(track);
        (visit.toM() < run.toM() ? runOutOf : stoodOn).set(track);
        runsByTrack.computeIfAbsent(track, id -> new ArrayList<>()).add(run);
    }

    boolean isUsed(PlainTrack track) {
        return forward.get(track.id()) || backward.get(track.id());
    }

    boolean isTwoWay(PlainTrack track) {
        return forward.get(track.id()) && backward.get(track.id());
    }

    boolean runsForward(PlainTrack track) {
        return forward.get(track.id());
    }

    /** Whether a train enters, leaves or changes its route there. */
    boolean isStoodOn(PlainTrack track) {
        return stoodOn.get(track.id());
    }

    /** Whether trains come onto it at one end, and trains leave it at the other. */
    boolean isRunThrough(PlainTrack track) {
        return runInto.get(track.id()) && runOutOf.get(track.id());
    }

    /** How many trains use any of these, at any time. */
    long trainsOn(Collection<PlainTrack> some) {
        return some.stream()
                .flatMap(track -> runsByTrack.getOrDefault(track.id(), List.of()).stream())
                .distinct()
                .flatMap(run -> trainsByRun.getOrDefault(run, Set.of()).stream())
                .distinct()
                .count();
    }
}
