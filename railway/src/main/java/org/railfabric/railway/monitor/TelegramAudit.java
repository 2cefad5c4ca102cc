package org.railfabric.railway.monitor;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.ById;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;

/**
 * The monitor's seat at one receiver. It holds each telegram that the safety layer accepts against the truth of where
 * it came from, which travels beside the bytes and which no fault can alter.
 */
public final class TelegramAudit {
    /**
     * What really happened when a telegram was sent.
     *
     * @param counter rises with everything that the sender sends
     * @param fingerprint of the bytes as they left
     */
    public record Origin(int sender, int receiver, long counter, long sentUs, long fingerprint) {}

    /** What can be wrong with a telegram that was accepted. */
    public enum Flaw implements Labelled {
        NEVER_SENT,
        TOO_OLD,
        ALREADY_USED,
        OUT_OF_ORDER
    }

    /** The last telegram accepted from a peer. */
    private static final class Mark {
        long counter = -1;
        long sentUs;
    }

    private final int receiver;
    private final long maxAgeUs;
    private final Journal journal;
    private final ById<Mark> marks = new ById<>();

    public TelegramAudit(int receiver, long maxAgeUs, Journal journal) {
        this.receiver = receiver;
        this.maxAgeUs = maxAgeUs;
        this.journal = journal;
    }

    /** Returns whether it was right to accept these bytes; if not, a violation has been reported. */
    public boolean check(Origin origin, long fingerprint, long nowUs) {
        Flaw flaw = flawOf(origin, fingerprint, nowUs);
        if (flaw != null) {
            journal.note(
                    receiver,
                    EventType.VIOLATION,
                    Violation.BAD_TELEGRAM_ACCEPTED.label(),
                    "flaw",
                    flaw.label(),
                    "other",
                    journal.nameOf(origin.sender()));
        }
        return flaw == null;
    }

    private @Nullable Flaw flawOf(Origin origin, long fingerprint, long nowUs) {
        if (origin.receiver() != receiver || origin.fingerprint() != fingerprint) {
            return Flaw.NEVER_SENT;
        }
        if (nowUs - origin.sentUs() > maxAgeUs) {
            return Flaw.TOO_OLD;
        }
        Mark known = marks.get(origin.sender());
        Mark mark = known == null ? newMark(origin.sender(), nowUs) : known;
        if (origin.counter() <= mark.counter) {
            return origin.counter() == mark.counter ? Flaw.ALREADY_USED : Flaw.OUT_OF_ORDER;
        }
        mark.counter = origin.counter();
        mark.sentUs = origin.sentUs();
        return null;
    }

    private Mark newMark(int sender, long nowUs) {
        // Whatever an old mark would catch is too old anyway.
        for (int index = marks.size() - 1; index >= 0; index--) {
            if (nowUs - marks.at(index).sentUs > maxAgeUs) {
                marks.removeAt(index);
            }
        }
        Mark mark = new Mark();
        marks.add(sender, mark);
        return mark;
    }
}
