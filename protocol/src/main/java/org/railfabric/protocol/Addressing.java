package org.railfabric.protocol;

/** The addressing layer: sender, receiver and session. A session is named by its initiator's nonce. */
final class Addressing {
    private Addressing() {}

    static void write(Telegram telegram, int sender, int receiver, long session) {
        telegram.putInt(Telegram.SENDER, sender);
        telegram.putInt(Telegram.RECEIVER, receiver);
        telegram.putLong(Telegram.SESSION, session);
    }

    /** Whether the telegram comes from someone else to this address. */
    static boolean isFor(Telegram telegram, int address) {
        return telegram.getInt(Telegram.RECEIVER) == address && senderOf(telegram) != address;
    }

    static int senderOf(Telegram telegram) {
        return telegram.getInt(Telegram.SENDER);
    }

    static long sessionOf(Telegram telegram) {
        return telegram.getLong(Telegram.SESSION);
    }
}
