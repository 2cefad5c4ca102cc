package org.railfabric.railway.onboard;

import org.railfabric.railway.atlas.Route;

/** The onboard unit's wires to its couplers, and to the sensor that measures the gap to a train ahead. */
public interface Coupler {
    int NOT_RELEASED = -2;

    /** In place of a call: the coupled train has left the line. */
    int GONE = -1;

    /** What the watched train signals. */
    enum Answer {
        NONE_YET,
        READY,
        STRANDED,
        REFUSES
    }

    /** With {@link Message#NO_TRAIN}, it watches none. */
    void watch(int train, Route along);

    /** To the watched train's rear: zero until it is known, and infinite if that train has gone. */
    double gapM();

    Answer answer();

    /** Whether another train may couple to this one's rear. */
    void offer(boolean ready);

    void couple();

    /** Lets the leading unit go, and tells it which call this is. It is then the watched train. */
    void uncouple(int call);

    /** Whether this is the leading unit of a train that another drives. */
    boolean isCarried();

    /** The call at which it has been let go since the last asking, {@link #GONE}, or {@link #NOT_RELEASED}. */
    int takeRelease();
}
