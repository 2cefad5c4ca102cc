package org.railfabric.actors;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.scenario.Roster;

/** The control centre's voice channel: people pass a message on, so it has no safety layer, and no fault reaches it. */
final class Voice {
    private final Desk desk;

    /** The trains whose last word came this way. They are answered the same way. */
    private @Nullable Set<Integer> callers;

    Voice(Desk desk) {
        this.desk = desk;
    }

    void say(int peer, ByteBuffer payload) {
        desk.outbox()
                .add(Frame.Kind.VOICE, 0, desk.outbox().nextCounter(), payload.remaining())
                .routeTo(peer, desk.nowUs + Time.CYCLE_US)
                .body()
                .put(payload);
    }

    Message hear(Frame frame) {
        if (desk.member.kind() != Roster.Kind.TRAIN) {
            callers = callers == null ? new TreeSet<>() : callers;
            callers.add(frame.sender());
        }
        desk.digest.add(Frame.fingerprint(frame.bytes(), frame.offset(), frame.length()));
        return Payloads.read(frame.body());
    }

    boolean isCalledBy(int peer) {
        return callers != null && callers.contains(peer);
    }

    void heardByRadio(int peer) {
        if (callers != null) {
            callers.remove(peer);
        }
    }
}
