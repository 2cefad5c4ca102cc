package org.railfabric.railway.control;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;

/** An atlas cut up at its switches. */
public final class PlainTracks {
    /**
     * A route's run over one plain track, or over part of it.
     *
     * @param originM where the end of the track that the route heads away from lies on the route, or would lie
     */
    public record Visit(PlainTrack track, boolean forward, double originM, double fromM, double toM) {
        /** Where a place on the track lies on the route. */
        double positionM(double alongTrackM) {
            return originM + (forward ? alongTrackM : track.lengthM() - alongTrackM);
        }
    }

    private record Place(PlainTrack track, int index, double startM) {}

    private final List<PlainTrack> tracks = new ArrayList<>();
    private final Place[] byEdge;
    private final List<List<Visit>> visitsByRoute;

    PlainTracks(Atlas atlas) {
        this.byEdge = new Place[atlas.edgeCount()];
        for (int edge = 0; edge < byEdge.length; edge++) {
            if (byEdge[edge] == null) {
                add(atlas.leg(Leg.id(edge, true)), atlas);
            }
        }
        this.visitsByRoute = atlas.routes().stream().map(this::findVisits).toList();
    }

    private void add(Leg seed, Atlas atlas) {
        List<Leg> behind = runFrom(atlas.opposite(seed), atlas);
        List<Leg> legs = runFrom(atlas.opposite(behind.get(behind.size() - 1)), atlas);
        PlainTrack track = new PlainTrack(
                tracks.size(),
                legs,
                legs.stream().mapToDouble(Leg::lengthM).sum(),
                atlas.switchAt(legs.get(0).startNode()),
                atlas.switchAt(legs.get(legs.size() - 1).endNode()));
        tracks.add(track);
        double startM = 0;
        for (int index = 0; index < legs.size(); index++) {
            byEdge[legs.get(index).edge().id()] = new Place(track, index, startM);
            startM += legs.get(index).lengthM();
        }
    }

    private static List<Leg> runFrom(Leg start, Atlas atlas) {
        List<Leg> legs = new ArrayList<>();
        Leg leg = start;
        do {
            legs.add(leg);
            leg = atlas.switchAt(leg.endNode()) == null ? atlas.next(leg, Lie.LEFT) : null;
        } while (leg != null && leg.id() != start.id());
        return legs;
    }

    private List<Visit> findVisits(Route route) {
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < route.legCount(); i++) {
            Leg leg = route.leg(i);
            Place place = byEdge[leg.edge().id()];
            PlainTrack track = place.track();
            boolean forward = track.legs().get(place.index()).id() == leg.id();
            double endM = route.startM(i) + leg.lengthM();
            if (i == 0 || place.index() == (forward ? 0 : track.legs().size() - 1)) {
                double intoM = forward ? place.startM() : track.lengthM() - place.startM() - leg.lengthM();
                visits.add(new Visit(track, forward, route.startM(i) - intoM, route.startM(i), endM));
            } else {
                Visit sofar = visits.remove(visits.size() - 1);
                visits.add(new Visit(track, forward, sofar.originM(), sofar.fromM(), endM));
            }
        }
        return List.copyOf(visits);
    }

    List<PlainTrack> all() {
        return tracks;
    }

    /** In the route's order. */
    public List<Visit> visits(Route route) {
        return visitsByRoute.get(route.id());
    }
}
