package org.railfabric.railway.telegram;

import java.util.List;

/**
 * The operator's orders for one train. They travel with its authority, so that it never has the one without the other.
 *
 * @param hold it is not to leave a station
 * @param restrictions the nearest first
 */
public record Orders(boolean hold, List<Restriction> restrictions, Calling calling) {
    public static final Orders NONE = new Orders(false, List.of(), Calling.AS_PLANNED);

    /** A temporary speed restriction, along the authority's route. */
    public record Restriction(double fromM, double toM, double speedMs) {}

    @SuppressWarnings("ReferenceEquality") // Asked in every cycle, and nearly always of this one.
    public boolean isEmpty() {
        return this == NONE || (!hold && restrictions.isEmpty() && calling.isAsPlanned());
    }
}
