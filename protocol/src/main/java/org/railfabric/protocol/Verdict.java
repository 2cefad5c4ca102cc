package org.railfabric.protocol;

/** What an endpoint made of the bytes it received. A rejection changes nothing but a counter. */
public enum Verdict {
    /** Proven authentic, fresh and in order. Only such a telegram can reach the application. */
    ACCEPTED,
    /** An authentic connect, which may be a recording, or an answer that is no longer awaited. It ends nothing. */
    OFFER,
    /** The other path's copy of a telegram already taken. */
    SECOND_COPY,
    /** The format, type or length is impossible. */
    MALFORMED,
    /** The safety code is wrong. */
    CORRUPT,
    /** Meant for another receiver, sent by a stranger, or part of another session. */
    MISADDRESSED,
    /** Not signed with the right key. */
    UNAUTHENTIC,
    /** Already taken once. */
    REPEATED,
    /** Overtaken by a later telegram. */
    OUT_OF_ORDER,
    /** Too long on its way. */
    STALE;

    /** Whether this verdict is evidence of a fault or an attack. */
    public boolean isRejection() {
        return this != ACCEPTED && this != OFFER && this != SECOND_COPY;
    }
}
