package org.railfabric.actors;

import java.util.List;
import org.railfabric.actors.frame.Frame;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.truth.Odometer;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.railway.truth.Wheels;

/** A train: a body in the true world, and two radios. What sees it through sensors and drives it is for a subclass to say. */
abstract class TrainRole extends Role {
    /** A switch's lie takes two cycles to ask for; this leaves time to spare at any speed. */
    private static final double SWITCH_NOTICE_S = 1;

    private static final double SWITCH_NOTICE_M = 5;

    final Desk desk;
    final Vehicle vehicle;
    final TrainRadio radio;
    final TrainLog log;
    private final boolean trace;
    private final int monitor;
    private final LossRecord losses;
    private final BodyFaults faults;
    private final Wheels wheels;
    private final TrainRecorder recorder;
    private boolean hasEntered;
    private boolean away;

    TrainRole(Desk desk, boolean trace) {
        Railway railway = desk.scenario.railway();
        StoppingPattern first = railway.timetable().firstTripOf(desk.address).pattern();
        Route route = first.firstStage().route();
        Odometer odometer =
                Odometer.drawn(railway.signalling(), desk.dice("odometer"), Dice.of(desk.scenario.seed(), "balises"));
        this.desk = desk;
        this.trace = trace;
        this.vehicle = new Vehicle(
                railway.atlas(),
                railway.operation(),
                railway.operation().fleet().typeOf(desk.address),
                railway.signalling(),
                route,
                first.origin().stop().atM(),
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
        this.recorder = new TrainRecorder(desk, vehicle, radio, route.id());
    }

    /** Takes a telegram or a voice message. */
    abstract void receive(Frame frame);

    /** Steps the onboard unit. Returns false once it has shut down for good. */
    abstract boolean control();

    /** Tells each controller that it is linked to where its antennas will be. */
    abstract void announceAntennas();

    /** That of its authority, or {@link Truth.TrainBody#NO_AUTHORITY}. */
    abstract int authorityRoute();

    abstract double protectedM();

    /** When it last heard from a zone. */
    abstract long heardUs();

    abstract Indication indication();

    @Override
    long reviewFaults() {
        radio.reviewFaults();
        faults.review();
        return Time.NEVER;
    }

    @Override
    void beginCycle() {
        vehicle.advance();
    }

    @Override
    final void read(Frame frame) {
        if (frame.kind() == Frame.Kind.TELEGRAM || frame.kind() == Frame.Kind.VOICE) {
            receive(frame);
        } else if (frame.kind() == Frame.Kind.LOSS) {
            losses.read(frame);
        } else {
            read(frame.sender(), TruthCodec.read(frame.body()));
        }
    }

    void read(int sender, Truth truth) {
        vehicle.read(sender, truth);
    }

    @Override
    final long act() {
        if (!control()) {
            return RETIRED;
        }
        radio.roamAhead();
        announceAntennas();
        faults.apply();
        vehicle.tellPartner(desk);
        if (vehicle.isOnLine()) {
            tellTheWorld();
            record();
        } else {
            wheels.lift(desk);
            away = hasEntered;
        }
        return desk.nowUs + Time.CYCLE_US;
    }

    private void tellTheWorld() {
        wheels.roll(vehicle, desk);
        int route = authorityRoute();
        desk.tell(monitor, vehicle.body(route, protectedM()));
        if (route != Truth.TrainBody.NO_AUTHORITY) {
            recorder.takesRoute(route);
        }
        List<Switch> ahead =
                vehicle.footprint().facingSwitchesWithin(SWITCH_NOTICE_M + SWITCH_NOTICE_S * vehicle.trueSpeedMs());
        for (int i = 0; i < ahead.size(); i++) {
            desk.tell(ahead.get(i).zone(), new Truth.SwitchApproach(ahead.get(i).id()));
        }
    }

    private void record() {
        if (away) {
            recorder.comesBack(indication());
        }
        away = false;
        hasEntered = true;
        if (trace && desk.nowUs % Time.SECOND_US == 0) {
            log.sample(indication());
        }
        Telemetry.Reason reason = recorder.due(heardUs());
        if (reason != null) {
            recorder.read(reason, indication());
        }
    }

    @Override
    void finish() {
        log.endCall(Time.NEVER);
        desk.totals.add(Totals.Count.HANDOVERS, radio.handovers());
        desk.totals.add(Totals.Count.ENERGY_J, Math.round(vehicle.tractionWorkJ()));
    }
}
