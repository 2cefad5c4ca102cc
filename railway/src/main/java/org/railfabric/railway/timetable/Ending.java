package org.railfabric.railway.timetable;

/** What a train does when it has finished a trip. */
public enum Ending {
    /** It leaves the modelled track, from the last platform. */
    LEAVES,
    /** It begins its next trip from the same platform, in either direction. */
    AT_PLATFORM,
    /** It runs on to the end of its route, and turns back there. */
    IN_SIDING
}
