package org.railfabric.railway.onboard;

import org.railfabric.railway.journal.EventType;

/** Where the onboard unit records its day. Whoever keeps it adds the time, and where the train really was. */
public interface Logbook {
    void note(EventType type, String cause, Object... details);

    /**
     * The emergency brake has just been applied.
     *
     * @param authorityAgeUs how long ago the last authority arrived
     */
    void emergencyBrake(BrakeCause cause, long authorityAgeUs);

    /** The train stands at the call with this index in the trip's stopping pattern. */
    void arrived(int trip, int call);

    /** The train has moved off from where it last arrived. It did so as the last cycle began. */
    void departed();
}
