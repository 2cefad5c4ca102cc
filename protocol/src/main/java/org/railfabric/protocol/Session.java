package org.railfabric.protocol;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The layers that have a memory, stacked for one pair of nonces. */
final class Session {
    private final int peer;
    private final long id;
    private final LinkSettings settings;
    private final SessionKeys keys;
    private final Sequence sequence;
    private final Timeliness timeliness;
    private final Commands commands = new Commands();

    private boolean confirmed;
    private boolean silenceReported;
    private long heartbeatAtMs;

    private Session(
            LinkKey key, LinkSettings settings, Telegram first, long responderNonce, Sequence sequence, long nowMs) {
        this.peer = key.peer();
        this.id = Addressing.sessionOf(first);
        this.settings = settings;
        this.keys = new SessionKeys(key, id, responderNonce, settings.keyIntervalMs(), nowMs);
        this.sequence = sequence;
        this.timeliness = new Timeliness(first, nowMs);
        // Either side owes the other a telegram at once, as proof that it has the keys.
        this.heartbeatAtMs = nowMs;
    }

    /** The initiator's side, made from an accepted answer. Each side counts from the other's nonce. */
    static Session initiated(LinkKey key, LinkSettings settings, Telegram answer, long nowMs) {
        long responderNonce = Handshake.responderNonceOf(answer);
        Sequence sequence = new Sequence((int) responderNonce, (int) Addressing.sessionOf(answer));
        return new Session(key, settings, answer, responderNonce, sequence, nowMs);
    }

    /** The responder's side, which is worth nothing until it has admitted the telegram it was made from. */
    static Session proposed(LinkKey key, LinkSettings settings, Telegram first, long responderNonce, long nowMs) {
        Sequence sequence = new Sequence((int) Addressing.sessionOf(first), (int) responderNonce);
        return new Session(key, settings, first, responderNonce, sequence, nowMs);
    }

    boolean owns(Telegram telegram) {
        return Addressing.sessionOf(telegram) == id;
    }

    /** Whether the telegram is numbered beyond all accepted ones, and so cannot be a copy. */
    boolean isNew(Telegram telegram) {
        return owns(telegram) && sequence.check(telegram) == Verdict.ACCEPTED;
    }

    /** Whether the peer has shown that it has opened its side. */
    boolean isConfirmed() {
        return confirmed;
    }

    /** Asks every layer first, and lets them remember the telegram only if all agree. */
    Verdict admit(Port port, Telegram telegram, long nowMs) {
        Authentication key = keys.authenticate(telegram);
        if (key == null && port.checks(Sabotage.Layer.AUTHENTICATION)) {
            return Verdict.UNAUTHENTIC;
        }
        Verdict order = sequence.check(telegram);
        if (order != Verdict.ACCEPTED && port.checks(Sabotage.Layer.SEQUENCE)) {
            return order;
        }
        boolean fresh = Timeliness.isFresh(telegram, settings, nowMs) || !port.checks(Sabotage.Layer.TIMELINESS);
        if (!fresh || nowMs >= timeliness.timedOutFromMs(settings)) {
            return Verdict.STALE;
        }
        if (key != null) {
            keys.accept(telegram, key);
        }
        if (order == Verdict.ACCEPTED) {
            port.countGaps(sequence.accept(telegram));
        }
        timeliness.accept(telegram, nowMs);
        commands.readAcknowledgement(telegram);
        confirmed = true;
        silenceReported = silenceReported && isSilent(nowMs);
        return Verdict.ACCEPTED;
    }

    /** Whether an admitted command is the next in line. Even a repeat is acknowledged: the last word may be lost. */
    boolean takeCommand(Telegram telegram, long nowMs) {
        heartbeatAtMs = Math.min(heartbeatAtMs, nowMs);
        return commands.take(telegram);
    }

    void sendState(Port port, ByteBuffer payload, long nowMs) {
        Telegram telegram = port.begin(TelegramType.STATE, payload.remaining(), peer, id);
        payload.get(payload.position(), telegram.bytes(), Telegram.BODY, payload.remaining());
        finish(port, telegram, nowMs);
    }

    /** Returns false, having sent nothing, if the buffer is full. */
    boolean sendCommand(Port port, ByteBuffer payload, long nowMs) {
        if (commands.pendingCount() >= settings.commandBuffer()) {
            return false;
        }
        byte[] copy = new byte[payload.remaining()];
        payload.get(payload.position(), copy);
        send(port, commands.add(copy, nowMs), nowMs);
        return true;
    }

    void sendEmpty(Port port, TelegramType type, long nowMs) {
        finish(port, port.begin(type, 0, peer, id), nowMs);
    }

    void sendWhatIsDue(Port port, long nowMs) {
        if (nowMs >= commands.resendAtMs(settings)) {
            for (int i = 0; i < commands.pendingCount(); i++) {
                send(port, commands.pendingAt(i), nowMs);
            }
        }
        if (nowMs >= heartbeatAtMs) {
            sendEmpty(port, TelegramType.HEARTBEAT, nowMs);
        }
    }

    /** Why the session cannot go on, or null if it can. */
    @Nullable
    CloseReason failure(long nowMs) {
        if (nowMs >= timeliness.timedOutFromMs(settings)) {
            return CloseReason.TIMEOUT;
        }
        return nowMs >= commands.giveUpAtMs(settings) ? CloseReason.COMMAND_TIMEOUT : null;
    }

    boolean isSilent(long nowMs) {
        return nowMs >= timeliness.silentFromMs(settings);
    }

    /** True once in each spell of silence. */
    boolean noticeSilence(long nowMs) {
        if (silenceReported || !isSilent(nowMs)) {
            return false;
        }
        silenceReported = true;
        return true;
    }

    int commandsInDoubt() {
        return commands.pendingCount();
    }

    long nextPollMs() {
        long sendMs = Math.min(heartbeatAtMs, commands.resendAtMs(settings));
        long failMs = Math.min(timeliness.timedOutFromMs(settings), commands.giveUpAtMs(settings));
        long silenceMs = silenceReported ? Long.MAX_VALUE : timeliness.silentFromMs(settings);
        return Math.min(sendMs, Math.min(failMs, silenceMs));
    }

    private void send(Port port, Commands.Pending command, long nowMs) {
        Telegram telegram = port.begin(TelegramType.COMMAND, command.bodyBytes(), peer, id);
        command.writeBody(telegram, nowMs);
        finish(port, telegram, nowMs);
    }

    private void finish(Port port, Telegram telegram, long nowMs) {
        sequence.write(telegram);
        timeliness.write(telegram, nowMs);
        commands.writeAcknowledgement(telegram);
        keys.sign(telegram, nowMs);
        // The responder opens only when it hears us, so until then a slow heartbeat is not enough.
        int pauseMs = confirmed ? settings.heartbeatMs() : Math.min(settings.heartbeatMs(), settings.resendMs());
        heartbeatAtMs = nowMs + pauseMs;
        port.transmit(peer, telegram);
    }
}
