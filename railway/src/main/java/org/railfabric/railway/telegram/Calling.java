package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a train is told about its calls, with its authority.
 *
 * @param skipped the platforms near it that it is to run through; likewise those at which it is to turn short
 * @param couples it is to wait at a station for the train behind
 * @param splits it is to divide at its next station
 * @param boarding passengers are still getting on
 * @param shutDoors those that the platform beside it cannot open
 */
public record Calling(
        List<Integer> skipped,
        List<Integer> turnsShort,
        boolean couples,
        boolean splits,
        boolean boarding,
        int shutDoors) {
    public static final Calling AS_PLANNED = new Calling(List.of(), List.of(), false, false, false, 0);

    public boolean isAsPlanned() {
        return skipped.isEmpty() && turnsShort.isEmpty() && !couples && !splits && !boarding && shutDoors == 0;
    }

    public Calling beside(Message.DoorStatus doors) {
        return new Calling(skipped, turnsShort, couples, splits, doors.boarding(), doors.shutDoors());
    }

    void write(ByteBuffer out) {
        Fields.putList(out, skipped, ByteBuffer::putInt);
        Fields.putList(out, turnsShort, ByteBuffer::putInt);
        Fields.putFlag(out, couples);
        Fields.putFlag(out, splits);
        Fields.putFlag(out, boarding);
        out.putInt(shutDoors);
    }

    static Calling read(ByteBuffer in) {
        return new Calling(
                Fields.getList(in, ByteBuffer::getInt),
                Fields.getList(in, ByteBuffer::getInt),
                Fields.getFlag(in),
                Fields.getFlag(in),
                Fields.getFlag(in),
                in.getInt());
    }
}
