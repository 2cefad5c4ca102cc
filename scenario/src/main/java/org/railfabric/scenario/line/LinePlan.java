package org.railfabric.scenario.line;

import java.util.List;
import org.railfabric.railway.atlas.Route;
import org.railfabric.scenario.file.Place;

/** A line as the scenario describes it. */
public final class LinePlan {
    /** A station, and where the user wrote it. */
    record Stop(String name, Place place) {}

    final String name;
    final Place place;
    final List<Stop> stops;
    final Alignment alignment;

    LinePlan(String name, Place place, List<Stop> stops, Alignment alignment) {
        this.name = name;
        this.place = place;
        this.stops = stops;
        this.alignment = alignment;
    }

    Place placeOf(Route.Stop stop) {
        return stops.stream()
                .filter(each -> each.name().equals(stop.platform().station()))
                .findFirst()
                .orElseThrow()
                .place();
    }
}
