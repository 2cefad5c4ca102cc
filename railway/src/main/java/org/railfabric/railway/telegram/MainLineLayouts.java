package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.List;

/** The messages of radio block centres and level crossings. */
final class MainLineLayouts {
    static final List<Layout<?>> ALL = List.of(
            new Layout<>(
                    Message.Clearances.class,
                    (out, all) -> Fields.putList(out, all.trains(), MainLineLayouts::putClearance),
                    in -> new Message.Clearances(Fields.getList(in, MainLineLayouts::getClearance))),
            new Layout<>(
                    Message.Euroradio.class,
                    (out, radio) -> out.putShort((short) radio.bytes().length).put(radio.bytes()),
                    MainLineLayouts::getEuroradio),
            new Layout<>(
                    Message.CrossingRequest.class,
                    (out, request) -> Fields.putFlag(out.putInt(request.serial()), request.close()),
                    in -> new Message.CrossingRequest(in.getInt(), Fields.getFlag(in))),
            new Layout<>(
                    Message.CrossingStatus.class,
                    MainLineLayouts::putStatus,
                    in -> new Message.CrossingStatus(in.getInt(), Fields.getFlag(in), Fields.getFlag(in), in.get())),
            new Layout<>(
                    Message.Consent.class,
                    (out, consent) -> Fields.putFlag(out, consent.given()),
                    in -> new Message.Consent(Fields.getFlag(in))));

    private MainLineLayouts() {}

    private static void putClearance(ByteBuffer out, Message.Clearance train) {
        Fields.putMilli(out.putInt(train.train()).putInt(train.route()).putInt(train.serial()), train.frontM());
        Fields.putMilli(out, train.limitM());
    }

    private static Message.Clearance getClearance(ByteBuffer in) {
        return new Message.Clearance(in.getInt(), in.getInt(), in.getInt(), Fields.getMilli(in), Fields.getMilli(in));
    }

    private static Message.Euroradio getEuroradio(ByteBuffer in) {
        byte[] bytes = new byte[Short.toUnsignedInt(in.getShort())];
        in.get(bytes);
        return new Message.Euroradio(bytes);
    }

    private static void putStatus(ByteBuffer out, Message.CrossingStatus status) {
        Fields.putFlag(out.putInt(status.request()), status.secured());
        Fields.putFlag(out, status.ready());
        out.put((byte) status.faults());
    }
}
