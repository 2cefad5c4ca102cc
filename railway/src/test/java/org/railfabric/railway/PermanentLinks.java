package org.railfabric.railway;

import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/** Links that exist whether or not a controller asks for them. */
public interface PermanentLinks extends Comms {
    @Override
    default void connect(int peer) {}

    @Override
    default void disconnect(int peer) {}

    @Override
    default void speak(int peer, Message message) {
        send(peer, message);
    }
}
