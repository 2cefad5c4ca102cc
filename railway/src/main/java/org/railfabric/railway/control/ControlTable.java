package org.railfabric.railway.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Positions;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.Timetable;

/** For each route, the switches and cells that ATS must grant a train, in the order in which it meets them. */
public final class ControlTable {
    private final PlainTracks tracks;
    private final List<List<Element>> elementsByRoute;
    private final double[][] endsByRouteM;
    private final double[][] entriesByRouteM;

    private ControlTable(PlainTracks tracks, List<List<Element>> elementsByRoute) {
        this.tracks = tracks;
        this.elementsByRoute = elementsByRoute;
        this.endsByRouteM = elementsByRoute.stream()
                .map(elements -> elements.stream().mapToDouble(Element::toM).toArray())
                .toArray(double[][]::new);
        this.entriesByRouteM = elementsByRoute.stream()
                .map(elements -> elements.stream()
                        .filter(element -> element instanceof Element.Points points && points.entry())
                        .mapToDouble(Element::fromM)
                        .toArray())
                .toArray(double[][]::new);
    }

    public static ControlTable of(Atlas atlas, TrainType train, Signalling design, Timetable timetable) {
        PlainTracks tracks = new PlainTracks(atlas);
        Junctions junctions = new Junctions(
                atlas, tracks, new Traffic(atlas, tracks, timetable, train, design), design.berthM(train));
        return new ControlTable(
                tracks, atlas.routes().stream().map(junctions::along).toList());
    }

    public PlainTracks tracks() {
        return tracks;
    }

    public List<Element> elements(Route route) {
        return elementsByRoute.get(route.id());
    }

    /** The index of the first element that ends beyond a position; their number, if none does. */
    public int firstAfter(Route route, double positionM) {
        return Positions.lastUpTo(endsByRouteM[route.id()], positionM) + 1;
    }

    /** Where the route next comes from open line to a junction; infinity if it does not. */
    public double nextEntryM(Route route, double positionM) {
        double[] entriesM = entriesByRouteM[route.id()];
        int next = Positions.lastUpTo(entriesM, positionM) + 1;
        return next < entriesM.length ? entriesM[next] : Double.POSITIVE_INFINITY;
    }

    /** The guarded junction in which a train with its front here stands; null on open line. */
    public @Nullable Junction guardAt(Route route, double frontM) {
        List<Element> elements = elements(route);
        int index = firstAfter(route, frontM);
        return index < elements.size() && elements.get(index).fromM() <= frontM
                ? elements.get(index).junction()
                : null;
    }

    /** The table itself, and each part of it that a controller may hold on to. */
    public List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(this));
        elementsByRoute.forEach(parts::addAll);
        return parts;
    }
}
