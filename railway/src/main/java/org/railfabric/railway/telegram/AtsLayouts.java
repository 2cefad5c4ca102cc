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
import org.railfabric.railway.telegram.Message.EntryCleared;
import org.railfabric.railway.telegram.Message.EntryRequest;
import org.railfabric.railway.telegram.Message.Forecasts;
import org.railfabric.railway.telegram.Message.Hold;
import org.railfabric.railway.telegram.Message.NextTrain;
import org.railfabric.railway.telegram.Message.NextTrains;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.telegram.Message.Refusal;
import org.railfabric.railway.telegram.Message.Refusals;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.Message.TripRequest;
import org.railfabric.railway.timetable.Ending;

/** The messages to and from ATS modules. */
final class AtsLayouts {
    static final List<Layout<?>> ALL = List.of(
            new Layout<>(
                    Sightings.class,
                    (out, sightings) -> putList(out, sightings.trains(), AtsLayouts::putSighting),
                    in -> new Sightings(getList(in, AtsLayouts::getSighting))),
            new Layout<>(
                    SetRoute.class,
                    (out, order) -> putMilli(out.putInt(order.train()).putInt(order.route()), order.untilM()),
                    in -> new SetRoute(in.getInt(), in.getInt(), getMilli(in))),
            new Layout<>(
                    TripRequest.class,
                    (out, request) -> out.putInt(request.after()),
                    in -> new TripRequest(in.getInt())),
            new Layout<>(TripAssignment.class, AtsLayouts::putAssignment, AtsLayouts::getAssignment),
            new Layout<>(
                    EntryRequest.class,
                    (out, request) -> out.putInt(request.trip()),
                    in -> new EntryRequest(in.getInt())),
            new Layout<>(
                    EntryCleared.class,
                    (out, cleared) -> out.putInt(cleared.trip()),
                    in -> new EntryCleared(in.getInt())),
            new Layout<>(
                    Refusals.class,
                    (out, refusals) -> putList(out, refusals.trains(), AtsLayouts::putRefusal),
                    in -> new Refusals(getList(in, bytes -> new Refusal(bytes.getInt(), bytes.getInt())))),
            new Layout<>(
                    Forecasts.class,
                    (out, forecasts) -> putList(out, forecasts.trips(), AtsLayouts::putProspect),
                    in -> new Forecasts(
                            getList(in, bytes -> new Prospect(bytes.getInt(), bytes.getInt(), bytes.getInt())))),
            new Layout<>(
                    Hold.class,
                    AtsLayouts::putHold,
                    in -> new Hold(in.getInt(), in.getInt(), in.getInt(), in.getLong(), in.getLong())),
            new Layout<>(
                    NextTrains.class,
                    (out, next) -> putList(out, next.trains(), AtsLayouts::putNextTrain),
                    in -> new NextTrains(
                            getList(in, bytes -> new NextTrain(bytes.getInt(), bytes.getInt(), bytes.getLong())))),
            new Layout<>(
                    Message.Enquiry.class,
                    (out, enquiry) -> out.putInt(enquiry.train()),
                    in -> new Message.Enquiry(in.getInt())),
            new Layout<>(
                    Message.NotHere.class,
                    (out, answer) -> out.putInt(answer.train()),
                    in -> new Message.NotHere(in.getInt())));

    private AtsLayouts() {}

    private static void putSighting(ByteBuffer out, Sighting sighting) {
        sighting.working().write(out.putInt(sighting.train()).putInt(sighting.route()));
        putMilli(out, sighting.rearM());
        putMilli(out, sighting.frontM());
        putMilli(out, sighting.claimedM());
        putFlag(out, sighting.cutShort());
        putFlag(out, sighting.silent());
        out.put((byte) sighting.obstacle().ordinal()).putInt(sighting.obstacleTrain());
    }

    private static Sighting getSighting(ByteBuffer in) {
        return new Sighting(
                in.getInt(),
                in.getInt(),
                Working.read(in),
                getMilli(in),
                getMilli(in),
                getMilli(in),
                getFlag(in),
                getFlag(in),
                getObstacle(in),
                in.getInt());
    }

    private static void putAssignment(ByteBuffer out, TripAssignment trip) {
        out.putInt(trip.trip()).putInt(trip.pattern());
        out.putLong(trip.departureUs()).putLong(trip.setOffUs());
        out.put((byte) trip.ending().ordinal());
        if (trip.sweep()) {
            putFlag(out, true);
        }
    }

    private static TripAssignment getAssignment(ByteBuffer in) {
        return new TripAssignment(
                in.getInt(),
                in.getInt(),
                in.getLong(),
                in.getLong(),
                Ending.values()[in.get()],
                in.hasRemaining() && getFlag(in));
    }

    private static void putRefusal(ByteBuffer out, Refusal refusal) {
        out.putInt(refusal.train()).putInt(refusal.because());
    }

    private static void putProspect(ByteBuffer out, Prospect prospect) {
        out.putInt(prospect.trip()).putInt(prospect.call()).putInt(prospect.delayS());
    }

    private static void putHold(ByteBuffer out, Hold hold) {
        out.putInt(hold.train()).putInt(hold.trip()).putInt(hold.call());
        out.putLong(hold.untilUs()).putLong(hold.longestUs());
    }

    private static void putNextTrain(ByteBuffer out, NextTrain train) {
        out.putInt(train.trip()).putInt(train.call()).putLong(train.expectedUs());
    }
}
