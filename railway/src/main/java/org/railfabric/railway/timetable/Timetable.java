package org.railfabric.railway.timetable;

import java.util.List;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;

/** All patterns and trips, each in order of id from zero. */
public record Timetable(List<StoppingPattern> patterns, List<Trip> trips) {
    /** How long a train stands in a siding while its other cab takes over. */
    public static final long CHANGE_ENDS_US = 6 * Time.SECOND_US;

    /** Where a train that turns back stops: far enough from the buffer that its braking curve does not slow it. */
    public static double turnbackM(Route route, Signalling signalling) {
        return route.lengthM() - bufferClearanceM(signalling);
    }

    public static double bufferClearanceM(Signalling signalling) {
        return signalling.protectionM() + 30;
    }
}
