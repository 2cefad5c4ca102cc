package org.railfabric.railway.telegram;

import org.railfabric.railway.Digest;

/** A state machine that knows the world only through its sensors and the messages that reach it. */
public interface Controller {
    /** Takes a message that the safety layer has accepted. */
    void receive(int peer, Message message, long nowUs);

    /** Acts on what it knows. Returns when it next has work, should no message come first. */
    long step(long nowUs);

    void addStateTo(Digest digest);
}
