package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;

/**
 * How far a train has got with its trip. It reports this with its position; zones only pass it on to ATS.
 *
 * @param call the one that it is bound for or at; one past the last, on the way to a siding
 * @param calling it is where it should be for now, and not about to move off
 */
public record Working(int trip, int stage, int call, boolean calling) {
    /** Of a train that has not reported to this zone yet. */
    public static final Working UNKNOWN = new Working(-1, 0, 0, true);

    void write(ByteBuffer out) {
        Fields.putFlag(out.putInt(trip).putChar((char) stage).putChar((char) call), calling);
    }

    static Working read(ByteBuffer in) {
        return new Working(in.getInt(), in.getChar(), in.getChar(), Fields.getFlag(in));
    }
}
