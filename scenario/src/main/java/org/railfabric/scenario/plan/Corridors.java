package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;

/** Lays a plan's edges along rows of access points. A long track gets a row of its own; a short one uses that beside it. */
final class Corridors {
    private static final double ALONGSIDE_M = 600;

    private final Atlas track;
    private final Edge.@Nullable Siting[] sitings;
    private int count;

    private Corridors(Atlas track) {
        this.track = track;
        this.sitings = new Edge.Siting[track.edgeCount()];
    }

    /** By edge id. Corridors are numbered from zero. */
    static List<Edge.Siting> sitings(Atlas track) {
        Corridors corridors = new Corridors(track);
        IntStream.range(0, track.edgeCount())
                .mapToObj(edge -> track.leg(Leg.id(edge, true)))
                .sorted(Comparator.comparingDouble(leg -> -leg.lengthM()))
                .forEachOrdered(corridors::siteRunThrough);
        return Stream.of(corridors.sitings).map(Objects::requireNonNull).toList();
    }

    private void siteRunThrough(Leg seed) {
        if (sitings[seed.edge().id()] != null) {
            return;
        }
        Set<Integer> taken = new HashSet<>(Set.of(seed.edge().id()));
        List<Leg> ahead = freeRunAfter(seed, taken);
        List<Leg> run = new ArrayList<>(reversed(freeRunAfter(track.opposite(seed), taken)));
        run.add(seed);
        run.addAll(ahead);
        boolean isShort = run.stream().mapToDouble(Leg::lengthM).sum() <= ALONGSIDE_M;
        if (!isShort || !(siteAlongside(run) || siteAlongside(reversed(run)))) {
            site(run, count++, 0, 1);
        }
    }

    private List<Leg> freeRunAfter(Leg start, Set<Integer> taken) {
        List<Leg> run = new ArrayList<>();
        for (Optional<Leg> next = freeAfter(start, taken); next.isPresent(); next = freeAfter(next.get(), taken)) {
            run.add(next.get());
            taken.add(next.get().edge().id());
        }
        return run;
    }

    private Optional<Leg> freeAfter(Leg leg, Set<Integer> taken) {
        return track.onward(leg).stream()
                .filter(next -> sitings[next.edge().id()] == null
                        && !taken.contains(next.edge().id()))
                .findFirst();
    }

    private List<Leg> reversed(List<Leg> run) {
        List<Leg> back = run.stream().map(track::opposite).collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(back);
        return back;
    }

    /** Carries on the chainage of the track that leads into the run, if there is any. */
    private boolean siteAlongside(List<Leg> run) {
        for (Leg away : track.onward(track.opposite(run.get(0)))) {
            Edge.Siting siting = sitings[away.edge().id()];
            if (siting != null) {
                double nodeM = siting.startChainageM() + siting.direction() * away.offsetM(0);
                site(run, siting.corridor(), nodeM, away.isForward() ? -siting.direction() : siting.direction());
                return true;
            }
        }
        return false;
    }

    private void site(List<Leg> run, int corridor, double startM, int direction) {
        double atM = startM;
        for (Leg leg : run) {
            double endM = atM + direction * leg.lengthM();
            sitings[leg.edge().id()] = new Edge.Siting(
                    leg.edge().siting().track(),
                    false,
                    corridor,
                    leg.isForward() ? atM : endM,
                    leg.isForward() ? direction : -direction);
            atM = endM;
        }
    }
}
