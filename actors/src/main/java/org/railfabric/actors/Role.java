package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Time;

/** What one kind of entity does in a cycle: first it reads its frames, then it acts. */
abstract class Role {
    /** Returned by {@link #act} when the entity will never act again. */
    static final long RETIRED = -1;

    /**
     * Looks up its faults again, as the scenario has been amended. Returns the next time at which one of them needs a
     * step. It must then go on just as if it had known them from the start.
     */
    long reviewFaults() {
        return Time.NEVER;
    }

    /** Lets the physical world catch up with the time, before any frame is read. */
    void beginCycle() {}

    /** The view is good only during the call. */
    abstract void read(Frame frame);

    /** Returns when it next has work, should no frame come first. */
    abstract long act();

    /** Writes down what is still open, and what it has counted. */
    void finish() {}
}
