package org.railfabric.railway.planning;

import org.railfabric.railway.Labelled;
import org.railfabric.railway.Time;
import org.railfabric.railway.timetable.Trip;

/**
 * A trip's use of a place that it cannot share freely.
 *
 * @param way tells apart the directions along a track, or the lies of a switch
 * @param whole the train runs over all of the track
 */
public record Occupation(Spot place, Trip trip, boolean way, boolean whole, long fromUs, long toUs) {
    /** The kinds of place. */
    public enum Kind implements Labelled {
        PLATFORM,
        TRACK,
        SWITCH
    }

    /** A platform, a plain track or a switch. {@code id} tells apart tracks that have one name. */
    public record Spot(Kind kind, int id, String name) {}

    /** For one train to clear a platform or a switch, and the next to come in. */
    static final long CLEARING_US = 20 * Time.SECOND_US;

    /** Whether another, which begins no sooner, cannot be as planned because of this one. */
    boolean hinders(Occupation later) {
        if (trip.train() == later.trip.train()) {
            return false;
        }
        return switch (place.kind()) {
            case PLATFORM -> later.fromUs < toUs + CLEARING_US;
            case SWITCH -> way != later.way && later.fromUs < toUs + CLEARING_US;
            case TRACK -> way == later.way ? whole && later.whole && later.toUs < toUs : later.fromUs < toUs;
        };
    }
}
