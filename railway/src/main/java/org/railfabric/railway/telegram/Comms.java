package org.railfabric.railway.telegram;

/** A controller's safe links, by the peer's address. */
public interface Comms {
    /** Keeps a session with this peer open from now on. Only one side of a link needs to ask. */
    void connect(int peer);

    void disconnect(int peer);

    /** Zero without an open session; otherwise a number that no earlier session had. */
    int session(int peer);

    /** Whether either side has gone too long without hearing the other. */
    boolean isSilent(int peer);

    /** Does nothing without an open session. */
    void send(int peer, Message message);

    /** By the control centre's voice channel, which needs no session and which no radio fault reaches. */
    void speak(int peer, Message message);
}
