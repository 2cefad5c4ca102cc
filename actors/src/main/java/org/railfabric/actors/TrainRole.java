package org.railfabric.actors;

import java.util.List;
import org.railfabric.actors.frame.Frame;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.onboard.Onboard;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.truth.Odometer;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.railway.truth.Wheels;

/** A train: a body in the true world, an onboard unit that sees it through sensors, and two radios. */
final class TrainRole extends Role {
    /** A switch's lie takes two cycles to ask for; this leaves time to spare at any speed. */
    private static final double SWITCH_NOTICE_S = 1;

    private static final double SWITCH_NOTICE_M = 5;

    private final Desk desk;
    private final boolean trace;
    private final int monitor;
    private final Vehicle vehicle;
    private final TrainRadio radio;
    private final LossRecord losses;
    private final TrainLog log;
    private final Links links;
    private final Onboard onboard;
    private final BodyFaults faults;
    private final Wheels wheels;

    TrainRole(Desk desk, boolean trace) {
        Railway railway = desk.scenario.railway();
        StoppingPattern first = railway.timetable().firstTripOf(desk.address).pattern();
        double frontM = first.origin().stop().atM();
        Odometer odometer =
                Odometer.drawn(railway.signalling(), desk.dice("odometer"), Dice.of(desk.scenario.seed(), "balises"));
        this.desk = desk;
        this.trace = trace;
        this.vehicle = new Vehicle(
                railway.atlas(),
                railway.train(),
                railway.signalling(),
                first.firstStage().route(),
                frontM,
                odometer);
        this.monitor = desk.scenario
                .network()
                .coverageOf(vehicle.footprint().frontLeg().edge())
                .monitor();
        this.radio = new TrainRadio(desk, vehicle);
        this.losses = new LossRecord(desk, radio);
        this.faults = new BodyFaults(desk, vehicle);
        this.wheels = new Wheels(railway.sections());
        this.log = new TrainLog(desk, vehicle, losses, faults);
        this.links = new Links(desk, radio);
        this.onboard = new Onboard(
                railway,
                first.firstStage().route(),
                frontM,
                desk.ats().lines().get(desk.member.unit()).timetable(),
                vehicle,
                links,
                log);
    }

    @Override
    void beginCycle() {
        vehicle.advance();
    }

    @Override
    void read(Frame frame) {
        if (frame.kind() == Frame.Kind.TELEGRAM || frame.kind() == Frame.Kind.VOICE) {
            links.receive(frame, onboard);
        } else if (frame.kind() == Frame.Kind.LOSS) {
            losses.read(frame);
        } else if (TruthCodec.read(frame.body()) instanceof Truth.SwitchLie lie) {
            vehicle.footprint().learn(lie);
        }
    }

    @Override
    long act() {
        if (links.step(onboard) == Time.NEVER) {
            return RETIRED;
        }
        radio.prepareNextCycle(links);
        if (vehicle.isOnLine()) {
            faults.apply();
            tellTheWorld();
            if (trace && desk.nowUs % Time.SECOND_US == 0) {
                log.sample(onboard);
            }
        } else {
            wheels.lift(desk);
        }
        return desk.nowUs + Time.CYCLE_US;
    }

    private void tellTheWorld() {
        wheels.roll(vehicle, desk);
        Message.MovementAuthority authority = onboard.authority();
        desk.tell(
                monitor,
                vehicle.body(
                        authority == null ? Truth.TrainBody.NO_AUTHORITY : authority.route(), onboard.protectedM()));
        List<Switch> ahead =
                vehicle.footprint().facingSwitchesWithin(SWITCH_NOTICE_M + SWITCH_NOTICE_S * vehicle.trueSpeedMs());
        for (int i = 0; i < ahead.size(); i++) {
            desk.tell(ahead.get(i).zone(), new Truth.SwitchApproach(ahead.get(i).id()));
        }
    }

    @Override
    void finish() {
        log.endCall(Time.NEVER);
        links.finish();
        radio.finish();
        desk.totals.add(Totals.Count.ENERGY_J, Math.round(vehicle.tractionWorkJ()));
    }
}
