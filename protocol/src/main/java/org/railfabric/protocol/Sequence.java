package org.railfabric.protocol;

/** The sequence layer: a 32-bit number in each direction. Numbers wrap, so only their differences mean anything. */
final class Sequence {
    private int nextToSend;
    private int newestAccepted;

    /** Bit n is set if the number n before the newest was accepted. It only tells the two rejections apart. */
    private long acceptedBits;

    Sequence(int firstToSend, int firstExpected) {
        this.nextToSend = firstToSend;
        this.newestAccepted = firstExpected - 1;
    }

    void write(Telegram telegram) {
        telegram.putInt(Telegram.SEQUENCE, nextToSend++);
    }

    /** Judges the telegram's number and changes nothing. */
    Verdict check(Telegram telegram) {
        long lead = leadOf(telegram);
        if (lead > 0) {
            return Verdict.ACCEPTED;
        }
        boolean seen = -lead < Long.SIZE && ((acceptedBits >>> -lead) & 1) != 0;
        return seen ? Verdict.REPEATED : Verdict.OUT_OF_ORDER;
    }

    /** Moves on to a telegram that has passed every layer, and returns how many numbers it skipped. */
    int accept(Telegram telegram) {
        int lead = leadOf(telegram);
        acceptedBits = (lead < Long.SIZE ? acceptedBits << lead : 0) | 1;
        newestAccepted += lead;
        return lead - 1;
    }

    private int leadOf(Telegram telegram) {
        return telegram.getInt(Telegram.SEQUENCE) - newestAccepted;
    }
}
