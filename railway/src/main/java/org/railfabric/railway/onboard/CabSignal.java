package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.Message;

/** Something in the cab, beside the zone's authority, that tells a train where to stop and how fast to go. */
public interface CabSignal {
    /**
     * How the train stands.
     *
     * @param targetM where it wants to go now; NaN if nowhere
     * @param coupling it is coming up to another train, by order
     */
    record Situation(
            Odometry odometry,
            Message.@Nullable MovementAuthority authority,
            Cab cab,
            double targetM,
            boolean coupling,
            long nowUs) {}

    /** Called in each cycle in which the train is awake and protected. */
    void guide(Situation now, Guidance guidance);

    /** If so, it is cut out with the rest. */
    boolean isPartOfProtection();

    /** Called in each cycle in which it does not guide. */
    default void rest() {}

    default void receive(int peer, Message message, long nowUs) {}
}
