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

    /** It has entered the line at this call, and so has not arrived there. */
    void joined(int trip, int call);

    /** It is to run through this call. */
    void passed(int trip, int call);

    /** It will not finish this trip, unless it has; nor, with {@code andLater}, work any other. */
    void cancelled(int trip, boolean andLater);

    /** The train has moved off from where it last arrived. It did so as the last cycle began. */
    void departed();
}
