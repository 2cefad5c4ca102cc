package org.railfabric.railway.timetable;

import java.util.List;
import org.railfabric.railway.atlas.Route;

/**
 * The calls that many trips share.
 *
 * @param returnRoute the route on which a train that turns back after such a trip leaves the siding
 */
public record StoppingPattern(int id, Route route, Route returnRoute, List<Call> calls, long dwellUs) {
    /** Times count from the trip's first departure. */
    public record Call(Route.Stop stop, long arrivalUs, long departureUs) {}

    public Call origin() {
        return calls.get(0);
    }

    public Call terminus() {
        return calls.get(calls.size() - 1);
    }
}
