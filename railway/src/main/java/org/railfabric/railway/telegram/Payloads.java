package org.railfabric.railway.telegram;

import static org.railfabric.railway.telegram.Fields.getFlag;
import static org.railfabric.railway.telegram.Fields.getList;
import static org.railfabric.railway.telegram.Fields.getMilli;
import static org.railfabric.railway.telegram.Fields.putFlag;
import static org.railfabric.railway.telegram.Fields.putList;
import static org.railfabric.railway.telegram.Fields.putMilli;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.telegram.Message.BorderReport;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.Handover;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.LoggedOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.Message.SharedTrain;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.Message.TripRequest;
import org.railfabric.railway.telegram.Message.Working;
import org.railfabric.railway.telegram.Message.Workings;

/** Messages as bytes: one byte for the type, which is its index here, then its fields in order. */
public final class Payloads {
    /** The most sightings or workings that fit in one telegram. */
    private static final int BATCH = 70;

    private static final ObstacleKind[] OBSTACLES = ObstacleKind.values();

    private static final List<Layout<?>> LAYOUTS = List.of(
            new Layout<>(PositionReport.class, Payloads::putReport, Payloads::getReport),
            new Layout<>(MovementAuthority.class, Payloads::putAuthority, Payloads::getAuthority),
            new Layout<>(
                    BorderReport.class,
                    (out, report) -> putList(out, report.trains(), Payloads::putShared),
                    in -> new BorderReport(getList(in, Payloads::getShared))),
            new Layout<>(
                    Sightings.class,
                    (out, sightings) -> putList(out, sightings.trains(), Payloads::putSighting),
                    in -> new Sightings(getList(in, Payloads::getSighting))),
            new Layout<>(
                    DoorStatus.class,
                    (out, status) -> putFlag(out.putInt(status.platform()).putInt(status.order()), status.locked()),
                    in -> new DoorStatus(in.getInt(), in.getInt(), getFlag(in))),
            new Layout<>(
                    DoorRequest.class,
                    (out, request) -> putFlag(out.putInt(request.serial()).putInt(request.platform()), request.open()),
                    in -> new DoorRequest(in.getInt(), in.getInt(), getFlag(in))),
            new Layout<>(
                    DoorOrder.class,
                    (out, order) -> putFlag(out.putInt(order.serial()).putInt(order.platform()), order.open()),
                    in -> new DoorOrder(in.getInt(), in.getInt(), getFlag(in))),
            new Layout<>(
                    Handover.class,
                    (out, handover) ->
                            out.putInt(handover.train()).putInt(handover.term()).putInt(handover.authority()),
                    in -> new Handover(in.getInt(), in.getInt(), in.getInt())),
            new Layout<>(LogOff.class, (out, logOff) -> {}, in -> new LogOff()),
            new Layout<>(LoggedOff.class, (out, loggedOff) -> {}, in -> new LoggedOff()),
            new Layout<>(
                    TripRequest.class,
                    (out, request) -> out.putInt(request.after()),
                    in -> new TripRequest(in.getInt())),
            new Layout<>(
                    TripAssignment.class,
                    (out, trip) -> putFlag(
                            out.putInt(trip.trip()).putInt(trip.pattern()).putLong(trip.departureUs()),
                            trip.turnsBack()),
                    in -> new TripAssignment(in.getInt(), in.getInt(), in.getLong(), getFlag(in))),
            new Layout<>(
                    Workings.class,
                    (out, workings) -> putList(out, workings.trains(), Payloads::putWorking),
                    in -> new Workings(getList(in, Payloads::getWorking))),
            new Layout<>(
                    SetRoute.class,
                    (out, order) -> putWorking(out, order.working()),
                    in -> new SetRoute(getWorking(in))));

    private Payloads() {}

    public static void write(Message message, ByteBuffer out) {
        int type = 0;
        while (LAYOUTS.get(type).type() != message.getClass()) {
            type++;
        }
        out.put((byte) type);
        LAYOUTS.get(type).write(message, out);
    }

    public static Message read(ByteBuffer in) {
        return LAYOUTS.get(in.get()).reader().apply(in);
    }

    /** Cuts a list into parts that each fit in a telegram. */
    public static <T> List<List<T>> batches(List<T> items) {
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < items.size(); from += BATCH) {
            batches.add(items.subList(from, Math.min(items.size(), from + BATCH)));
        }
        return batches;
    }

    private static void putReport(ByteBuffer out, PositionReport report) {
        out.putInt(report.route()).putInt(report.balise());
        putMilli(out, report.offsetM());
        putMilli(out, report.intervalM());
        putMilli(out, report.lengthM());
        putMilli(out, report.speedMs());
        putFlag(out.putInt(report.authority()), report.entering());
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
                getFlag(in));
    }

    private static void putAuthority(ByteBuffer out, MovementAuthority authority) {
        out.putInt(authority.route()).putInt(authority.serial());
        putMilli(out, authority.endM());
        putMilli(out, authority.protectedM());
        out.put((byte) authority.obstacle().ordinal()).putInt(authority.doorRequest());
    }

    private static MovementAuthority getAuthority(ByteBuffer in) {
        return new MovementAuthority(
                in.getInt(), in.getInt(), getMilli(in), getMilli(in), OBSTACLES[in.get()], in.getInt());
    }

    private static void putShared(ByteBuffer out, SharedTrain train) {
        out.putInt(train.train()).putInt(train.route()).putInt(train.term());
        putFlag(out, train.responsible());
        putFlag(out, train.inContact());
        putMilli(out, train.rearM());
        putMilli(out, train.frontM());
        putMilli(out, train.limitM());
        out.put((byte) train.obstacle().ordinal());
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
                OBSTACLES[in.get()]);
    }

    private static void putSighting(ByteBuffer out, Sighting sighting) {
        out.putInt(sighting.train()).putInt(sighting.route());
        putMilli(out, sighting.frontM());
        putMilli(out, sighting.routedToM());
        putFlag(out, sighting.silent());
    }

    private static Sighting getSighting(ByteBuffer in) {
        return new Sighting(in.getInt(), in.getInt(), getMilli(in), getMilli(in), getFlag(in));
    }

    private static void putWorking(ByteBuffer out, Working working) {
        putMilli(out.putInt(working.train()).putInt(working.route()), working.untilM());
    }

    private static Working getWorking(ByteBuffer in) {
        return new Working(in.getInt(), in.getInt(), getMilli(in));
    }
}
