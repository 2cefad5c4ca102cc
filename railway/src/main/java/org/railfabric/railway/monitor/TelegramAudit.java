package org.railfabric.railway.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
        final int sender;
        long counter;
        long sentUs;

        Mark(int sender) {
            this.sender = sender;
            this.counter = -1;
        }
    }

    private final int receiver;
    private final long maxAgeUs;
    private final Journal journal;
    private final List<Mark> marks = new ArrayList<>();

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
        Mark mark = markOf(origin.sender(), nowUs);
        if (origin.counter() <= mark.counter) {
            return origin.counter() == mark.counter ? Flaw.ALREADY_USED : Flaw.OUT_OF_ORDER;
        }
        mark.counter = origin.counter();
        mark.sentUs = origin.sentUs();
        return null;
    }

    private Mark markOf(int sender, long nowUs) {
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).sender == sender) {
                return marks.get(i);
            }
        }
        // Whatever an old mark would catch is too old anyway.
        marks.removeIf(mark -> nowUs - mark.sentUs > maxAgeUs);
        Mark mark = new Mark(sender);
        marks.add(mark);
        return mark;
    }
}
