package org.railfabric.actors;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.railway.truth.Footprint;
import org.railfabric.railway.truth.Vehicle;

/** Keeps the onboard unit's logbook, and adds to each entry what only the world knows. */
final class TrainLog implements Logbook {
    private static final int NO_CALL = -1;

    private final Desk desk;
    private final Vehicle vehicle;
    private final LossRecord losses;
    private final BodyFaults faults;
    private int heldBy = Message.NO_TRAIN;
    private int trip;
    private int call = NO_CALL;
    private int started = Trip.NONE;
    private int finished = Trip.NONE;
    private boolean withdrawn;
    private long arrivalUs;
    private double errorM;

    TrainLog(Desk desk, Vehicle vehicle, LossRecord losses, BodyFaults faults) {
        this.faults = faults;
        this.desk = desk;
        this.vehicle = vehicle;
        this.losses = losses;
    }

    @Override
    public void note(EventType type, String cause, Object... details) {
        Footprint body = vehicle.footprint();
        Edge edge = body.frontLeg().edge();
        if (type == EventType.TRAIN_LEFT) {
            endCall(Time.NEVER);
        }
        List<Object> all = new ArrayList<>(
                List.of("track", edge.siting().track(), "position_m", edge.namedPositionM(body.frontOffsetM())));
        all.addAll(List.of(details));
        desk.note(desk.address, type, cause, all.toArray());
    }

    @Override
    public void emergencyBrake(BrakeCause cause, Predicament known) {
        List<Object> details = new ArrayList<>(List.of(
                "speed_ms", vehicle.trueSpeedMs(),
                "authority_age_s", Time.seconds(known.authorityAgeUs()),
                "zone", desk.nameOf(known.zone()),
                "obstacle", known.obstacle().label(),
                "interval_m", known.intervalM()));
        details.addAll(cause == BrakeCause.RADIO_TIMEOUT ? losses.explain() : faults.explain());
        note(EventType.EMERGENCY_BRAKE, cause.label(), details.toArray());
    }

    @Override
    public void heldBy(int train) {
        heldBy = train;
    }

    @Override
    public void arrived(int tripId, int callIndex) {
        // A train that overran so far that it already stands past its next stop never moved off from the last.
        endCall(Time.NEVER);
        trip = tripId;
        call = callIndex;
        StoppingPattern pattern = trip().pattern();
        arrivalUs = call == 0 ? Time.NEVER : desk.nowUs;
        errorM = call == 0
                ? Double.NaN
                : vehicle.footprint().frontOn(pattern.routeTo(call))
                        - pattern.calls().get(call).stop().atM();
        if (call == pattern.calls().size() - 1) {
            if (finished != trip) {
                finished = trip;
                note(EventType.TRIP_COMPLETED, "timetable", "trip", trip().name());
            }
            endCall(Time.NEVER);
        }
    }

    @Override
    public void joined(int tripId, int callIndex) {
        endCall(Time.NEVER);
        trip = tripId;
        call = callIndex;
        arrivalUs = Time.NEVER;
        errorM = Double.NaN;
    }

    @Override
    public void passed(int tripId, int callIndex) {
        String station = tripOf(tripId)
                .pattern()
                .calls()
                .get(callIndex)
                .stop()
                .platform()
                .station();
        note(EventType.STOP_SKIPPED, withdrawn ? "out_of_service" : "order", "station", station);
        desk.observe(new Observation.Call(
                desk.nowUs,
                desk.member.name(),
                tripId,
                callIndex,
                Time.NEVER,
                Time.NEVER,
                Double.NaN,
                Message.NO_TRAIN));
    }

    @Override
    public void cancelled(int tripId, boolean andLater) {
        for (int id = tripId;
                id != Trip.NONE && !withdrawn;
                id = andLater ? tripOf(id).next() : Trip.NONE) {
            if (id != finished && tripOf(id).departureUs() < desk.scenario.durationUs()) {
                note(
                        EventType.TRIP_CANCELLED,
                        andLater ? "withdrawn" : "short_turn",
                        "trip",
                        tripOf(id).name());
            }
        }
        finished = tripId;
        withdrawn |= andLater;
    }

    @Override
    public void departed() {
        if (call != NO_CALL && started != trip) {
            started = trip;
            note(EventType.TRIP_STARTED, "timetable", "trip", trip().name());
        }
        endCall(desk.nowUs - Time.CYCLE_US);
    }

    /** Writes the open call, unless nothing has happened at it. */
    void endCall(long departureUs) {
        if (call != NO_CALL && (arrivalUs != Time.NEVER || departureUs != Time.NEVER)) {
            desk.observe(new Observation.Call(
                    desk.nowUs, desk.member.name(), trip, call, arrivalUs, departureUs, errorM, heldBy));
            heldBy = Message.NO_TRAIN;
        }
        call = NO_CALL;
    }

    void sample(Indication cab) {
        Footprint body = vehicle.footprint();
        Edge front = body.frontLeg().edge();
        Edge rear = body.rearLeg().edge();
        desk.observe(new Observation.Sample(
                desk.nowUs,
                desk.member.name(),
                cab.mode(),
                vehicle.trueSpeedMs(),
                front.siting().track(),
                front.namedPositionM(body.frontOffsetM()),
                rear.siting().track(),
                rear.namedPositionM(body.rearOffsetM()),
                cab.route() < 0
                        ? Double.NaN
                        : cab.endM()
                                - body.frontOn(desk.scenario.railway().atlas().route(cab.route())),
                vehicle.doorsClosed() ? "" : vehicle.doorSide().label()));
    }

    private Trip trip() {
        return tripOf(trip);
    }

    private Trip tripOf(int id) {
        return desk.scenario.railway().timetable().trip(id);
    }
}
