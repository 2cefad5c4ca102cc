package org.railfabric.protocol;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The succession of sessions with one peer. The listener may call back in, so it is told of a change only when the
 * change is complete, and whatever follows a callback looks at the state afresh.
 */
final class Link {
    private final LinkKey key;
    private final LinkSettings settings;
    private final Redundancy redundancy;
    private final Initiator initiator;
    private final Responder responder = new Responder();

    private boolean wanted;
    private @Nullable Session session;
    private int sessionNumber;

    /** The session we disconnected from, kept a moment so that what the peer had under way is not taken for a fault. */
    private @Nullable Session draining;

    private long lingerUntilMs = Long.MIN_VALUE;

    Link(LinkKey key, LinkSettings settings) {
        this.key = key;
        this.settings = settings;
        this.redundancy = new Redundancy(settings.maxAgeMs());
        this.initiator = new Initiator(settings);
    }

    void connect(Port port, long nowMs) {
        if (wanted) {
            return;
        }
        wanted = true;
        // A straggler of the last session could otherwise be accepted ahead of an answer that was sent before it.
        draining = null;
        if (session == null) {
            initiator.resetBackoff();
            initiator.attempt(port, key, nowMs);
        }
    }

    void disconnect(Port port, long nowMs) {
        if (wanted) {
            wanted = false;
            linger(nowMs);
        }
        if (session != null) {
            draining = session;
            close(port, session, CloseReason.DISCONNECTED, nowMs);
        }
    }

    boolean sendState(Port port, ByteBuffer payload, long nowMs) {
        if (session == null) {
            return false;
        }
        session.sendState(port, payload, nowMs);
        return true;
    }

    boolean sendCommand(Port port, ByteBuffer payload, long nowMs) {
        Session open = session;
        if (open == null) {
            return false;
        }
        boolean taken = open.sendCommand(port, payload, nowMs);
        if (!taken) {
            close(port, open, CloseReason.COMMAND_OVERFLOW, nowMs);
        }
        return taken;
    }

    /** Takes a well-formed, intact telegram that names this link's two ends. */
    Verdict receive(Port port, TelegramType type, Telegram telegram, Path path, long nowMs) {
        boolean handshake = type == TelegramType.CONNECT || type == TelegramType.ANSWER;
        if (handshake || session == null || !session.isNew(telegram)) {
            Verdict copy = redundancy.recognise(telegram, path);
            if (copy == Verdict.SECOND_COPY || (copy != null && (handshake || port.checks(Sabotage.Layer.SEQUENCE)))) {
                return copy;
            }
        }
        return switch (type) {
            case CONNECT -> receiveConnect(port, telegram, path, nowMs);
            case ANSWER -> receiveAnswer(port, telegram, path, nowMs);
            default -> receiveInSession(port, type, telegram, path, nowMs);
        };
    }

    void poll(Port port, long nowMs) {
        if (nowMs >= lingerUntilMs) {
            draining = null;
        }
        if (session != null && session.noticeSilence(nowMs)) {
            port.reportSilent(key.peer());
        }
        if (session != null) {
            CloseReason failure = session.failure(nowMs);
            if (failure == null) {
                session.sendWhatIsDue(port, nowMs);
            } else {
                close(port, session, failure, nowMs);
            }
        } else if (wanted && nowMs >= initiator.nextAttemptMs()) {
            initiator.attempt(port, key, nowMs);
        }
    }

    long nextPollMs() {
        if (session != null) {
            return session.nextPollMs();
        }
        return wanted ? initiator.nextAttemptMs() : Math.max(lingerUntilMs, responder.standsUntilMs());
    }

    boolean canBeForgotten(long nowMs) {
        return session == null && !wanted && nowMs >= nextPollMs();
    }

    int sessionNumber() {
        return session == null ? 0 : sessionNumber;
    }

    boolean isSilent(long nowMs) {
        return session == null || session.isSilent(nowMs);
    }

    private Verdict receiveConnect(Port port, Telegram connect, Path path, long nowMs) {
        if (!key.handshakeFromPeer().isAuthentic(connect)) {
            return Verdict.UNAUTHENTIC;
        }
        if (session != null && session.owns(connect)) {
            return Verdict.REPEATED;
        }
        redundancy.remember(connect, path, nowMs);
        linger(nowMs);
        boolean ownCallPrevails = prevailsOverPeer(port) && wanted && (session == null || !session.isConfirmed());
        if (Handshake.mismatchIn(connect, port.atlasVersion()) != null) {
            // Our versions tell the peer why; with no nonce standing behind the answer, it can open nothing.
            Handshake.sendAnswer(port, key, connect, 0, nowMs);
        } else if (!ownCallPrevails) {
            responder.answer(port, key, settings, connect, nowMs);
        } else if (session == null) {
            initiator.sendConnect(port, key, nowMs);
        }
        return Verdict.OFFER;
    }

    private Verdict receiveAnswer(Port port, Telegram answer, Path path, long nowMs) {
        Verdict verdict = initiator.admit(answer, key, nowMs);
        if (verdict != Verdict.ACCEPTED) {
            return verdict;
        }
        redundancy.remember(answer, path, nowMs);
        if (!wanted || !initiator.awaitsAnswer()) {
            // The answer to a repeated connect may come after telegrams that were sent later, so it is not accepted.
            return Verdict.OFFER;
        }
        CloseReason mismatch = Handshake.mismatchIn(answer, port.atlasVersion());
        if (mismatch != null) {
            port.reportClosed(key.peer(), mismatch, 0);
            return verdict;
        }
        if (prevailsOverPeer(port)) {
            responder.spendNonce();
        }
        Session opened = Session.initiated(key, settings, answer, nowMs);
        opened.sendEmpty(port, TelegramType.HEARTBEAT, nowMs);
        open(port, opened);
        return verdict;
    }

    private Verdict receiveInSession(Port port, TelegramType type, Telegram telegram, Path path, long nowMs) {
        Session owner = ownerOf(telegram);
        boolean opening = owner == null;
        if (owner == null) {
            if (!responder.couldOpenWith(telegram, nowMs)) {
                return Verdict.MISADDRESSED;
            }
            owner = Session.proposed(key, settings, telegram, responder.nonce(), nowMs);
        }
        Verdict verdict = owner.admit(port, telegram, nowMs);
        if (verdict != Verdict.ACCEPTED) {
            return verdict;
        }
        redundancy.remember(telegram, path, nowMs);
        if (opening) {
            responder.spendNonce();
            if (session != null) {
                end(port, session, CloseReason.REPLACED, nowMs);
            }
            open(port, owner);
        }
        if (session != null && session.owns(telegram)) {
            act(port, session, type, telegram, nowMs);
        }
        return verdict;
    }

    private @Nullable Session ownerOf(Telegram telegram) {
        Session latest = session != null ? session : draining;
        return latest != null && latest.owns(telegram) ? latest : null;
    }

    private void act(Port port, Session open, TelegramType type, Telegram telegram, long nowMs) {
        if (type == TelegramType.CLOSE) {
            end(port, open, CloseReason.CLOSED_BY_PEER, nowMs);
        } else if (type == TelegramType.STATE || (type == TelegramType.COMMAND && open.takeCommand(telegram, nowMs))) {
            port.deliver(key.peer(), type, telegram);
        }
    }

    /** When both sides call at once, both settle on the session that the lower address initiates. */
    private boolean prevailsOverPeer(Port port) {
        return port.address() < key.peer();
    }

    private void open(Port port, Session opened) {
        initiator.spendNonce();
        draining = null;
        session = opened;
        sessionNumber = port.nextSessionNumber();
        port.reportOpened(key.peer());
    }

    /** Tells the peer too, even after a timeout: it may still hear us, and need not wait for its own. */
    private void close(Port port, Session closing, CloseReason reason, long nowMs) {
        closing.sendEmpty(port, TelegramType.CLOSE, nowMs);
        end(port, closing, reason, nowMs);
    }

    private void end(Port port, Session ended, CloseReason reason, long nowMs) {
        session = null;
        linger(nowMs);
        if (ended.isConfirmed()) {
            initiator.resetBackoff();
        }
        initiator.waitFrom(nowMs);
        port.reportClosed(key.peer(), reason, ended.commandsInDoubt());
    }

    /** One round trip for what is under way, and as long again for its second copy. */
    private void linger(long nowMs) {
        lingerUntilMs = nowMs + 2L * settings.maxAgeMs();
    }
}
