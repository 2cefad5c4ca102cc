package org.railfabric.actors;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.CloseReason;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.Path;
import org.railfabric.protocol.Sabotage;
import org.railfabric.protocol.Transmitter;
import org.railfabric.protocol.Verdict;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Totals.Count;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;

/** Joins a controller to the safety layer: messages become telegrams, and only accepted telegrams become messages. */
final class Links implements Comms, LinkListener {
    /** No computer opens this many sessions in one life, so that those of different lives differ in number. */
    private static final int SESSIONS_PER_LIFE = 1 << 20;

    private static final Map<Defence, Sabotage.Layer> LAYERS = Map.of(
            Defence.AUTHENTICATION, Sabotage.Layer.AUTHENTICATION,
            Defence.SEQUENCE, Sabotage.Layer.SEQUENCE,
            Defence.TIMELINESS, Sabotage.Layer.TIMELINESS);

    private final Desk desk;
    private final Transmitter transmitter;
    private final KeyRing keys;
    private @Nullable Clock drifting;
    private final Voice voice;
    private final TelegramAudit audit;

    /** Null unless the scenario has external devices. */
    private final @Nullable Refusals refusals;

    private Endpoint endpoint;
    private int restarts;
    private @Nullable Message delivered;
    private int deliveredBy;

    Links(Desk desk, Transmitter transmitter) {
        this.desk = desk;
        this.transmitter = transmitter;
        this.keys = new KeyRing(desk);
        this.drifting = Clock.of(desk);
        this.voice = new Voice(desk);
        this.audit = new TelegramAudit(
                desk.address, desk.scenario.railway().signalling().maxAgeUs(), desk);
        this.refusals = desk.scenario.devices().isEmpty() ? null : new Refusals(desk);
        this.endpoint = newEndpoint();
    }

    void reviewFaults() {
        drifting = Clock.of(desk);
    }

    private Endpoint newEndpoint() {
        Railway railway = desk.scenario.railway();
        Endpoint made = new Endpoint(desk.address, railway.atlas().version(), keys, keys, transmitter, this);
        railway.disabled().stream()
                .map(LAYERS::get)
                .filter(Objects::nonNull)
                .forEach(layer -> Sabotage.switchOff(made, layer));
        return made;
    }

    /** Forgets every session, and tells nobody. */
    void restart() {
        finish();
        restarts++;
        endpoint = newEndpoint();
    }

    void receive(Frame frame, Controller controller) {
        if (frame.kind() == Frame.Kind.VOICE) {
            controller.receive(frame.sender(), voice.hear(frame), desk.nowUs);
            return;
        }
        int offset = TelegramFrame.telegramOffset(frame);
        int length = TelegramFrame.telegramLength(frame);
        Verdict verdict = endpoint.receive(frame.bytes(), offset, length, frame.path() == 0 ? Path.A : Path.B, nowMs());
        desk.digest
                .add(frame.sender())
                .add(frame.counter())
                .add(frame.arrivalUs())
                .add(verdict.ordinal());
        desk.tapReceived(frame, verdict.name());
        if (verdict != Verdict.ACCEPTED) {
            return;
        }
        TelegramAudit.Origin origin = TelegramFrame.origin(frame);
        long fingerprint = Frame.fingerprint(frame.bytes(), offset, length);
        desk.digest.add(fingerprint);
        if (!audit.check(origin, fingerprint, desk.nowUs)) {
            desk.totals.add(Count.BAD_ACCEPTED, 1);
        }
        if (TelegramFrame.cameByAir(frame)) {
            desk.totals.latencyMs().add((int)
                    ((frame.arrivalUs() - origin.sentUs() + Time.MILLISECOND_US / 2) / Time.MILLISECOND_US));
        }
        Message message = delivered;
        if (message != null) {
            delivered = null;
            voice.heardByRadio(deliveredBy);
            controller.receive(deliveredBy, message, desk.nowUs);
        }
    }

    /** Steps the controller, then lets the safety layer fill what silence is left. Returns when either has more to do. */
    long step(Controller controller) {
        long wakeUs = controller.step(desk.nowUs);
        endpoint.poll(nowMs());
        controller.addStateTo(desk.digest);
        long pollMs = endpoint.nextPollMs();
        if (pollMs == Long.MAX_VALUE) {
            return wakeUs;
        }
        // When a drifting clock will show a reading is not known, so it is looked at in every cycle.
        return Math.min(
                wakeUs,
                drifting == null || !drifting.hasDrifted()
                        ? Math.max(0, pollMs) * Time.MILLISECOND_US
                        : desk.nowUs + Time.CYCLE_US);
    }

    int peerCount() {
        return endpoint.peerCount();
    }

    int peerAt(int index) {
        return endpoint.peerAt(index);
    }

    void finish() {
        desk.totals.add(Count.SENT, endpoint.sent());
        desk.totals.add(Count.ACCEPTED, endpoint.count(Verdict.ACCEPTED));
        for (Verdict verdict : Verdict.values()) {
            if (verdict.isRejection()) {
                desk.totals.addRejected(verdict.name(), endpoint.count(verdict));
            }
        }
    }

    @Override
    public void connect(int peer) {
        endpoint.connect(peer, nowMs());
    }

    @Override
    public void disconnect(int peer) {
        endpoint.disconnect(peer, nowMs());
    }

    @Override
    public int session(int peer) {
        int session = endpoint.session(peer);
        return session == 0 ? 0 : session + restarts * SESSIONS_PER_LIFE;
    }

    @Override
    public boolean isSilent(int peer) {
        return endpoint.isSilent(peer, nowMs());
    }

    @Override
    public void send(int peer, Message message) {
        if (voice.isCalledBy(peer)) {
            speak(peer, message);
        } else if (message instanceof Message.Command) {
            endpoint.sendCommand(peer, bytesOf(message), nowMs());
        } else {
            endpoint.sendState(peer, bytesOf(message), nowMs());
        }
    }

    @Override
    public void speak(int peer, Message message) {
        voice.say(peer, bytesOf(message));
    }

    private ByteBuffer bytesOf(Message message) {
        ByteBuffer payload = desk.scratch().payload;
        Payloads.write(message, payload.clear());
        return payload.flip();
    }

    @Override
    public void onState(int peer, ByteBuffer bytes) {
        deliveredBy = peer;
        delivered = refusals == null || desk.scenario.deviceAt(peer) == null
                ? Payloads.read(bytes)
                : vetted(peer, bytes, refusals);
    }

    private @Nullable Message vetted(int device, ByteBuffer bytes, Refusals log) {
        try {
            Message message = Payloads.read(bytes);
            new Vetting(desk.scenario).check(message, desk.scenario.roster().get(device), desk.member);
            return message;
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            log.note(device, "message", e);
            return null;
        }
    }

    @Override
    public void onCommand(int peer, ByteBuffer bytes) {
        onState(peer, bytes);
    }

    @Override
    public void onClosed(int peer, CloseReason reason, int commandsInDoubt) {
        if (reason != CloseReason.DISCONNECTED && reason != CloseReason.CLOSED_BY_PEER) {
            desk.note(
                    desk.address,
                    EventType.SESSION_LOST,
                    reason.name().toLowerCase(Locale.ROOT),
                    "peer",
                    desk.nameOf(peer));
        }
    }

    private long nowMs() {
        return (drifting == null ? desk.nowUs : drifting.nowUs()) / Time.MILLISECOND_US;
    }
}
