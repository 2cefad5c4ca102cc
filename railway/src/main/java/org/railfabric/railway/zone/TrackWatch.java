package org.railfabric.railway.zone;

import java.util.function.IntPredicate;

/** What a zone can learn of its track without any train's help. Sections are given by their index in the zone. */
public interface TrackWatch {
    /** What the section's axle counters show. */
    boolean isOccupied(int section);

    /** Rises whenever they show something new. */
    int changes();

    /** The operator's answer, from cameras or staff: is each vehicle in the section one of these trains? */
    boolean holdsOnly(int section, IntPredicate trains);
}
