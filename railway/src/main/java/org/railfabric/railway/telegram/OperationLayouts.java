package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.List;
import org.railfabric.railway.atlas.TrackRange;

/** The messages of the operator's orders, of alarms, and of parked and coupled trains. */
final class OperationLayouts {
    static final List<Layout<?>> ALL = List.of(
            new Layout<>(Directive.class, OperationLayouts::putDirective, OperationLayouts::getDirective),
            new Layout<>(
                    Message.Lifted.class,
                    (out, lifted) -> out.putInt(lifted.directive()),
                    in -> new Message.Lifted(in.getInt())),
            new Layout<>(
                    Message.Progress.class,
                    (out, progress) -> out.putInt(progress.directive())
                            .put((byte) progress.stage().ordinal()),
                    in -> new Message.Progress(in.getInt(), Message.Progress.Stage.values()[in.get()])),
            new Layout<>(
                    Message.Alarms.class,
                    (out, alarms) -> Fields.putList(out, alarms.raised(), OperationLayouts::putRaised),
                    in -> new Message.Alarms(Fields.getList(in, OperationLayouts::getRaised))),
            new Layout<>(
                    Message.Reset.class,
                    (out, reset) -> out.putInt(reset.source()).putInt(reset.platform()),
                    in -> new Message.Reset(in.getInt(), in.getInt())),
            new Layout<>(
                    Message.ReleaseExits.class,
                    (out, release) -> out.putInt(release.train()),
                    in -> new Message.ReleaseExits(in.getInt())),
            new Layout<>(
                    Message.Couple.class,
                    (out, order) -> out.putInt(order.train())
                            .putInt(order.trip())
                            .putInt(order.partner())
                            .putInt(order.lastCall()),
                    in -> new Message.Couple(in.getInt(), in.getInt(), in.getInt(), in.getInt())),
            new Layout<>(
                    Message.Asleep.class,
                    (out, asleep) -> out.putInt(asleep.trip()),
                    in -> new Message.Asleep(in.getInt())),
            new Layout<>(
                    Message.Wake.class, (out, wake) -> out.putInt(wake.trip()), in -> new Message.Wake(in.getInt())));

    private OperationLayouts() {}

    private static void putDirective(ByteBuffer out, Directive directive) {
        out.putInt(directive.id()).put((byte) directive.kind().ordinal()).putInt(directive.train());
        Fields.putMilli(out, directive.speedMs());
        Fields.putList(
                out,
                directive.ranges(),
                (bytes, range) ->
                        bytes.putInt(range.corridor()).putDouble(range.fromM()).putDouble(range.toM()));
        Fields.putList(out, directive.platforms(), ByteBuffer::putInt);
    }

    private static Directive getDirective(ByteBuffer in) {
        return new Directive(
                in.getInt(),
                Directive.Kind.values()[in.get()],
                in.getInt(),
                Fields.getMilli(in),
                Fields.getList(in, bytes -> new TrackRange(bytes.getInt(), bytes.getDouble(), bytes.getDouble())),
                Fields.getList(in, ByteBuffer::getInt));
    }

    private static void putRaised(ByteBuffer out, Message.Raised raised) {
        out.putInt(raised.source())
                .putInt(raised.platform())
                .putInt(raised.alarms())
                .putInt(raised.causes());
        Fields.putMilli(out.putInt(raised.route()), raised.frontM());
    }

    private static Message.Raised getRaised(ByteBuffer in) {
        return new Message.Raised(in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt(), Fields.getMilli(in));
    }
}
