package org.railfabric.actors;

import org.railfabric.actors.frame.Inbox;

/** What one kind of entity does in a cycle: first it reads its frames, then it acts. */
interface Role extends Inbox.Reader {
    /** Returned by {@link #act} when the entity will never act again. */
    long RETIRED = -1;

    /** Lets the physical world catch up with the time, before any frame is read. */
    default void beginCycle() {}

    /** Returns when it next has work, should no frame come first. */
    long act();

    /** Writes down what is still open, and what it has counted. */
    default void finish() {}
}
