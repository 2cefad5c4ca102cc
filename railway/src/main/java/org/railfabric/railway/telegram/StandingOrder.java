package org.railfabric.railway.telegram;

import org.jspecify.annotations.Nullable;

/**
 * A command that must get through, whatever becomes of the session. The safety layer delivers once within a session;
 * this sends again in each new one, so the receiver must take a repeat calmly.
 */
public final class StandingOrder {
    private Message.@Nullable Command command;
    private int sentTo;
    private int sentInSession;

    public void give(Message.Command newCommand) {
        command = newCommand;
        sentInSession = 0;
    }

    public void withdraw() {
        command = null;
    }

    public void deliver(Comms comms, int peer) {
        if (command == null) {
            return;
        }
        int session = comms.session(peer);
        if (session != 0 && (session != sentInSession || peer != sentTo)) {
            sentTo = peer;
            sentInSession = session;
            comms.send(peer, command);
        }
    }
}
