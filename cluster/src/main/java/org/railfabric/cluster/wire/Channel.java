package org.railfabric.cluster.wire;

/** One end of a connection between the submitting command and a node. Any thread may use it. */
public interface Channel extends AutoCloseable {
    /** Takes what comes from the other end, on one thread at a time. */
    interface Listener {
        void receive(Note note);

        /** Called once, and last. */
        void closed(String reason);
    }

    /** May wait while the other end is behind. Once the channel is closed, it does nothing. */
    void send(Note note);

    @Override
    void close();
}
