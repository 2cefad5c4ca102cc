package org.railfabric.railway.onboard;

import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.ObstacleKind;

/** Where the onboard unit records its day. Whoever keeps it adds the time, and where the train really was. */
public interface Logbook {
    void note(EventType type, String cause, Object... details);

    /**
     * What the onboard unit knew when it braked.
     *
     * @param zone the one that last gave it an authority, {@code authorityAgeUs} ago
     * @param obstacle what that authority ended at
     * @param intervalM the confidence interval
     */
    record Predicament(int zone, long authorityAgeUs, ObstacleKind obstacle, double intervalM) {}

    /** The emergency brake has just been applied. */
    void emergencyBrake(BrakeCause cause, Predicament predicament);

    /** The authority ends at another train, short of where this one wants to go. */
    void heldBy(int train);

    /** The train stands at the call with this index in the trip's stopping pattern. */
    void arrived(int trip, int call);

    /** The train has moved off from where it last arrived. It did so as the last cycle began. */
    void departed();
}
