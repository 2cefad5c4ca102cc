package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;

/**
 * What is out of the ordinary about a train. It reports this with its position.
 *
 * @param blockWorked only track sections protect it
 * @param awaitsCoupling it stands, and another may come up to it
 * @param partner the train that it is coming up to, or {@link Message#NO_TRAIN}
 * @param alarms those that are raised
 * @param causes those whose cause is still there
 */
public record Condition(boolean blockWorked, boolean awaitsCoupling, int partner, int alarms, int causes) {
    public static final Condition ORDINARY = new Condition(false, false, Message.NO_TRAIN, 0, 0);

    public boolean isOrdinary() {
        return !blockWorked && !awaitsCoupling && partner == Message.NO_TRAIN && alarms == 0;
    }

    void write(ByteBuffer out) {
        Fields.putFlag(out, blockWorked);
        Fields.putFlag(out, awaitsCoupling);
        out.putInt(partner).putInt(alarms).putInt(causes);
    }

    static Condition read(ByteBuffer in) {
        return new Condition(Fields.getFlag(in), Fields.getFlag(in), in.getInt(), in.getInt(), in.getInt());
    }
}
