package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.truth.Truth;
import org.railfabric.scenario.Roster;

/** A train whose onboard unit is another process. Should that stop answering, the vehicle's own watchdog brakes it. */
final class ExternalTrainRole extends TrainRole {
    private static final long WATCHDOG_US = Time.SECOND_US;

    /** Time to log off, once it has left the line. */
    private static final long FAREWELL_US = 30 * Time.SECOND_US;

    private final DeviceSocket socket;
    private final TrainWires wires = new TrainWires();

    /** When it last sent to each peer. */
    private final SortedMap<Integer, Long> calledUs = new TreeMap<>();

    private TrainWires.@Nullable Actuators asked;
    private long askedUs;
    private long goneUs = Time.NEVER;
    private boolean calling;
    private int zone;
    private long heardUs;

    ExternalTrainRole(Desk desk, boolean trace) {
        super(desk, trace);
        int timetable = desk.ats().lines().get(desk.member.unit()).timetable();
        this.socket = new DeviceSocket(desk, peer -> peer.kind() == Roster.Kind.ZONE || peer.address() == timetable);
        this.zone = vehicle.footprint().frontLeg().edge().zone();
    }

    /** The answer to the last cycle's sensors acts on the movement since, just as a modelled unit's does. */
    @Override
    void beginCycle() {
        TrainWires.Actuators fresh =
                socket.actuators(in -> TrainWires.actuators(in, new Vetting(desk.scenario), desk.address));
        if (fresh != null) {
            obey(fresh);
            asked = fresh;
            askedUs = Math.min(desk.nowUs, fresh.sensedUs() + Time.CYCLE_US);
        }
        if (asked != null && vehicle.isOnLine() && isSilent()) {
            vehicle.drive(-desk.scenario.railway().train().fullBrakeMs2());
            brake(BrakeCause.DEVICE_SILENT);
        } else if (asked != null && vehicle.isOnLine()) {
            brake(asked.brake());
            vehicle.drive(asked.effortMs2());
        }
        super.beginCycle();
    }

    private boolean isSilent() {
        return desk.nowUs - askedUs >= WATCHDOG_US;
    }

    private void obey(TrainWires.Actuators order) {
        if (order.presence() == TrainWires.Presence.ON_LINE && !vehicle.isOnLine() && goneUs == Time.NEVER) {
            vehicle.enterLine();
            log.note(EventType.TRAIN_ENTERED, "timetable");
        }
        if (!vehicle.isOnLine()) {
            return;
        }
        boolean standing = vehicle.trueSpeedMs() == 0;
        vehicle.openDoors(order.doorsOpen());
        if (standing && order.reversed() != vehicle.isReversed()) {
            log.note(EventType.TURNBACK, "timetable");
            vehicle.changeEnds();
        }
        if (order.atStop() && !isSameStop(order, asked)) {
            log.arrived(order.trip(), order.call());
            calling = true;
        }
        if (standing && order.presence() == TrainWires.Presence.GONE) {
            log.note(EventType.TRAIN_LEFT, "timetable");
            vehicle.leaveLine();
            goneUs = desk.nowUs;
        }
    }

    private static boolean isSameStop(TrainWires.Actuators now, TrainWires.@Nullable Actuators before) {
        return before != null
                && before.presence() == TrainWires.Presence.ON_LINE
                && before.atStop()
                && before.trip() == now.trip()
                && before.call() == now.call();
    }

    /** Once applied, it holds to a standstill whatever the unit says. */
    private void brake(@Nullable BrakeCause cause) {
        if (cause != null && !vehicle.isEmergencyBraked()) {
            log.emergencyBrake(cause, new Logbook.Predicament(zone, desk.nowUs - heardUs, ObstacleKind.NONE, 0));
            vehicle.applyEmergencyBrake(true);
        } else if (cause == null && vehicle.isEmergencyBraked() && vehicle.trueSpeedMs() == 0) {
            log.note(EventType.EMERGENCY_BRAKE_RELEASED, "device");
            vehicle.applyEmergencyBrake(false);
        }
    }

    @Override
    void receive(Frame frame) {
        if (frame.kind() == Frame.Kind.TELEGRAM
                && desk.scenario.roster().get(frame.sender()).kind() == Roster.Kind.ZONE) {
            zone = frame.sender();
            heardUs = desk.nowUs;
        }
        socket.deliver(frame);
    }

    @Override
    boolean control() {
        if (calling && vehicle.trueSpeedMs() > 0 && !requireNonNull(asked).atStop()) {
            calling = false;
            log.departed();
        }
        socket.transmit((peer, telegram, length) -> {
            calledUs.put(peer, desk.nowUs);
            radio.transmit(peer, telegram, length);
        });
        socket.sense(wires.sensors(vehicle, desk.nowUs, desk.scratch().payload));
        return desk.nowUs - goneUs < FAREWELL_US;
    }

    @Override
    void announceAntennas() {
        long timeoutUs = desk.scenario.railway().signalling().sessionTimeoutUs();
        calledUs.values().removeIf(us -> desk.nowUs - us > 2 * timeoutUs);
        calledUs.keySet().forEach(radio::announceTo);
    }

    /** A train that stands with no unit makes no claim, as its zone may give the track to another. */
    @Override
    int authorityRoute() {
        return asked == null || (isSilent() && vehicle.trueSpeedMs() == 0)
                ? Truth.TrainBody.NO_AUTHORITY
                : asked.route();
    }

    @Override
    double protectedM() {
        return authorityRoute() == Truth.TrainBody.NO_AUTHORITY
                ? Double.NaN
                : requireNonNull(asked).protectedM();
    }

    @Override
    long heardUs() {
        return heardUs;
    }

    @Override
    Indication indication() {
        int route = authorityRoute();
        return new Indication(
                vehicle.isEmergencyBraked() ? Indication.EMERGENCY_BRAKE : "external",
                route,
                route == Truth.TrainBody.NO_AUTHORITY
                        ? Double.NaN
                        : requireNonNull(asked).endM(),
                ObstacleKind.NONE,
                vehicle.footprint()
                        .frontLeg()
                        .speedLimitsMs()
                        .at(vehicle.footprint().frontM()),
                Double.NaN,
                zone,
                desk.nowUs - heardUs);
    }
}
