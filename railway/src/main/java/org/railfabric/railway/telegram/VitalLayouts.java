package org.railfabric.railway.telegram;

import static org.railfabric.railway.telegram.Fields.getFlag;
import static org.railfabric.railway.telegram.Fields.getList;
import static org.railfabric.railway.telegram.Fields.getMilli;
import static org.railfabric.railway.telegram.Fields.getObstacle;
import static org.railfabric.railway.telegram.Fields.putFlag;
import static org.railfabric.railway.telegram.Fields.putList;
import static org.railfabric.railway.telegram.Fields.putMilli;

import java.nio.ByteBuffer;
import java.util.List;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.telegram.Message.BorderReport;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;
import org.railfabric.railway.telegram.Message.Handover;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.LoggedOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.Message.SharedTrain;

/** The messages between trains, zone controllers and platform doors. What is seldom said comes last, and only then. */
final class VitalLayouts {
    static final List<Layout<?>> ALL = List.of(
            new Layout<>(PositionReport.class, VitalLayouts::putReport, VitalLayouts::getReport),
            new Layout<>(MovementAuthority.class, VitalLayouts::putAuthority, VitalLayouts::getAuthority),
            new Layout<>(BorderReport.class, VitalLayouts::putBorder, VitalLayouts::getBorder),
            new Layout<>(DoorStatus.class, VitalLayouts::putDoors, VitalLayouts::getDoors),
            new Layout<>(
                    DoorRequest.class,
                    (out, request) -> putDoorCommand(
                            out.putInt(request.serial()).putInt(request.platform()),
                            request.open(),
                            request.shutDoors()),
                    in -> new DoorRequest(in.getInt(), in.getInt(), getFlag(in), in.hasRemaining() ? in.getInt() : 0)),
            new Layout<>(
                    DoorOrder.class,
                    (out, order) -> putDoorCommand(
                            out.putInt(order.serial()).putInt(order.platform()), order.open(), order.shutDoors()),
                    in -> new DoorOrder(in.getInt(), in.getInt(), getFlag(in), in.hasRemaining() ? in.getInt() : 0)),
            new Layout<>(
                    Handover.class,
                    VitalLayouts::putHandover,
                    in -> new Handover(
                            in.getInt(), in.getInt(), in.getInt(), Working.read(in), getFlag(in), getFlag(in))),
            new Layout<>(LogOff.class, (out, logOff) -> {}, in -> new LogOff()),
            new Layout<>(LoggedOff.class, (out, loggedOff) -> {}, in -> new LoggedOff()),
            new Layout<>(FlankReport.class, VitalLayouts::putFlanks, VitalLayouts::getFlanks));

    private static final TrainStatus[] STATUSES = TrainStatus.values();

    private VitalLayouts() {}

    private static void putDoorCommand(ByteBuffer out, boolean open, int shutDoors) {
        putFlag(out, open);
        if (shutDoors != 0) {
            out.putInt(shutDoors);
        }
    }

    private static void putDoors(ByteBuffer out, DoorStatus status) {
        putFlag(out.putInt(status.platform()).putInt(status.order()), status.locked());
        if (status.boarding() || status.shutDoors() != 0) {
            putFlag(out, status.boarding());
            out.putInt(status.shutDoors());
        }
    }

    private static DoorStatus getDoors(ByteBuffer in) {
        return new DoorStatus(
                in.getInt(),
                in.getInt(),
                getFlag(in),
                in.hasRemaining() && getFlag(in),
                in.hasRemaining() ? in.getInt() : 0);
    }

    private static void putBorder(ByteBuffer out, BorderReport report) {
        putList(out.putInt(report.life()), report.trains(), VitalLayouts::putShared);
        boolean ordinary = true;
        for (SharedTrain train : report.trains()) {
            ordinary &= train.condition().isOrdinary();
        }
        if (!ordinary) {
            putList(out, report.trains(), (bytes, train) -> putConduct(bytes, train.condition()));
        }
    }

    /** A neighbour has no use for alarms. */
    private static void putConduct(ByteBuffer out, Condition condition) {
        putFlag(out, condition.blockWorked());
        putFlag(out, condition.awaitsCoupling());
        out.putInt(condition.partner());
    }

    private static BorderReport getBorder(ByteBuffer in) {
        BorderReport report = new BorderReport(in.getInt(), getList(in, VitalLayouts::getShared));
        if (in.hasRemaining()) {
            List<Condition> conditions =
                    getList(in, bytes -> new Condition(getFlag(bytes), getFlag(bytes), bytes.getInt(), 0, 0));
            for (int index = 0; index < conditions.size(); index++) {
                report.trains().set(index, report.trains().get(index).in(conditions.get(index)));
            }
        }
        return report;
    }

    private static void putHandover(ByteBuffer out, Handover handover) {
        handover.working()
                .write(out.putInt(handover.train()).putInt(handover.term()).putInt(handover.authority()));
        putFlag(out, handover.sieved());
        putFlag(out, handover.byVoice());
    }

    private static void putReport(ByteBuffer out, PositionReport report) {
        out.putInt(report.route()).putInt(report.balise());
        putMilli(out, report.offsetM());
        putMilli(out, report.intervalM());
        putMilli(out, report.lengthM());
        putMilli(out, report.speedMs());
        putFlag(out.putInt(report.authority()).put((byte) report.status().ordinal()), report.byVoice());
        report.working().write(out);
        if (!report.condition().isOrdinary()) {
            report.condition().write(out);
        }
    }

    private static PositionReport getReport(ByteBuffer in) {
        return new PositionReport(
                in.getInt(),
                in.getInt(),
                getMilli(in),
                getMilli(in),
                getMilli(in),
                getMilli(in),
                in.getInt(),
                STATUSES[in.get()],
                getFlag(in),
                Working.read(in),
                in.hasRemaining() ? Condition.read(in) : Condition.ORDINARY);
    }

    private static void putAuthority(ByteBuffer out, MovementAuthority authority) {
        out.putInt(authority.route()).putInt(authority.serial());
        putMilli(out, authority.endM());
        putMilli(out, authority.protectedM());
        out.put((byte) authority.obstacle().ordinal()).putInt(authority.obstacleTrain());
        putFlag(out.putInt(authority.doorRequest()), authority.restricted());
        if (!authority.orders().isEmpty()) {
            putFlag(out, authority.orders().hold());
            putList(out, authority.orders().restrictions(), VitalLayouts::putRestriction);
            if (!authority.orders().calling().isAsPlanned()) {
                authority.orders().calling().write(out);
            }
        }
    }

    private static void putRestriction(ByteBuffer out, Orders.Restriction restriction) {
        putMilli(out, restriction.fromM());
        putMilli(out, restriction.toM());
        putMilli(out, restriction.speedMs());
    }

    private static Orders getOrders(ByteBuffer in) {
        return new Orders(
                getFlag(in),
                getList(in, bytes -> new Orders.Restriction(getMilli(bytes), getMilli(bytes), getMilli(bytes))),
                in.hasRemaining() ? Calling.read(in) : Calling.AS_PLANNED);
    }

    private static MovementAuthority getAuthority(ByteBuffer in) {
        return new MovementAuthority(
                in.getInt(),
                in.getInt(),
                getMilli(in),
                getMilli(in),
                getObstacle(in),
                in.getInt(),
                in.getInt(),
                getFlag(in),
                in.hasRemaining() ? getOrders(in) : Orders.NONE);
    }

    private static void putShared(ByteBuffer out, SharedTrain train) {
        out.putInt(train.train()).putInt(train.route()).putInt(train.term());
        putFlag(out, train.responsible());
        putFlag(out, train.inContact());
        putMilli(out, train.rearM());
        putMilli(out, train.frontM());
        putMilli(out, train.claimedM());
        putMilli(out, train.limitM());
        out.put((byte) train.obstacle().ordinal()).putInt(train.obstacleTrain());
        putFlag(out, train.byVoice());
        putFlag(out, train.restricted());
    }

    private static SharedTrain getShared(ByteBuffer in) {
        return new SharedTrain(
                in.getInt(),
                in.getInt(),
                in.getInt(),
                getFlag(in),
                getFlag(in),
                getMilli(in),
                getMilli(in),
                getMilli(in),
                getMilli(in),
                getObstacle(in),
                in.getInt(),
                getFlag(in),
                getFlag(in),
                Condition.ORDINARY);
    }

    private static void putFlanks(ByteBuffer out, FlankReport report) {
        putList(
                out,
                report.requests(),
                (bytes, request) -> bytes.putInt(request.serial())
                        .putInt(request.turnout())
                        .put((byte) request.lie().ordinal()));
        putList(out, report.proven(), ByteBuffer::putInt);
    }

    private static FlankReport getFlanks(ByteBuffer in) {
        return new FlankReport(
                getList(in, bytes -> new FlankRequest(bytes.getInt(), bytes.getInt(), Lie.values()[bytes.get()])),
                getList(in, ByteBuffer::getInt));
    }
}
