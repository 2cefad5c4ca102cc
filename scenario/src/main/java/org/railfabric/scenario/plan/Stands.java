package org.railfabric.scenario.plan;

import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Route;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.layout.Brief;

/**
 * The rules for where a train enters, leaves or changes its route: there it must be clear of every switch, and within
 * one zone.
 */
final class Stands {
    /** The track that a standing train needs, along a route. */
    record Stand(Route route, double fromM, double toM) {}

    private final double trainM;
    private final Signalling design;

    Stands(Brief brief) {
        this.trainM = brief.train().lengthM();
        this.design = brief.design();
    }

    /** A train that has run to this place, or will appear there, needs its overlap ahead. */
    Stand arriving(Route route, double frontM) {
        return new Stand(route, frontM - trainM - design.tailClearanceM(), frontM + design.overlapM());
    }

    /** A train that has taken the route at this place. */
    Stand leaving(Route route, double frontM) {
        return new Stand(route, frontM - trainM - design.tailClearanceM(), frontM + design.tailClearanceM());
    }

    /** @param what such as "starts at Harbour" */
    static Stand requireClear(Stand stand, String what, Place place) {
        Route route = stand.route();
        if (stand.fromM() < route.beginM() || stand.toM() > route.endM()) {
            boolean behind = stand.fromM() < route.beginM();
            double lackM = behind ? route.beginM() - stand.fromM() : stand.toM() - route.endM();
            throw place.error("a train that " + what + " needs " + Words.length(Math.ceil(lackM)) + " more track "
                    + (behind ? "behind" : "ahead of")
                    + " it. Move the platform, lengthen the edge, or add an edge to the route");
        }
        int next = route.firstPassageAfter(stand.fromM());
        if (next < route.passages().size() && route.passages().get(next).fromM() < stand.toM()) {
            Route.Passage passage = route.passages().get(next);
            double lackM = Math.min(passage.toM() - stand.fromM(), stand.toM() - passage.fromM());
            throw place.error(
                    "a train that " + what + " is " + Words.length(Math.ceil(lackM)) + " too close to the switch "
                            + passage.turnout().name() + ". Move the platform, or lengthen the edge");
        }
        return stand;
    }
}
