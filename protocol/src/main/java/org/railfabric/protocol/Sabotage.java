package org.railfabric.protocol;

import java.util.Arrays;

/** Internal, for a test bench: layers to switch off, and a forger. Nothing here is promised to stay. */
public final class Sabotage {
    /** A layer whose check can be left out. */
    public enum Layer {
        AUTHENTICATION,
        SEQUENCE,
        TIMELINESS
    }

    private Sabotage() {}

    /** From now on, the endpoint's sessions accept what only this layer would reject. */
    public static void switchOff(Endpoint endpoint, Layer layer) {
        endpoint.port().switchOff(layer);
    }

    /** The telegram that could follow a true one, right in all but its key. */
    public static byte[] forgeNext(byte[] bytes, int offset, int length, byte[] wrongKey) {
        byte[] forged = Arrays.copyOfRange(bytes, offset, offset + length);
        Telegram telegram = new Telegram().wrap(forged, 0, length);
        telegram.putInt(Telegram.SEQUENCE, telegram.getInt(Telegram.SEQUENCE) + 1);
        new Authentication(wrongKey).sign(telegram);
        SafetyCode.write(telegram);
        return forged;
    }
}
