package org.railfabric.actors;

import java.util.Objects;
import java.util.stream.Stream;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.crossing.Treadles;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.onboard.Onboard;
import org.railfabric.railway.system.Fitting;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.truth.Truth;

/** A train with the model's own onboard unit. */
final class OnboardRole extends TrainRole {
    private static final Fitting[] NO_FITTINGS = {};

    private final Links links;
    private final Onboard onboard;
    private final Fitting[] fittings;

    OnboardRole(Desk desk, boolean trace) {
        super(desk, trace);
        Railway railway = desk.scenario.railway();
        StoppingPattern first = railway.timetable().firstTripOf(desk.address).pattern();
        this.links = new Links(desk, radio);
        this.fittings = fit(new Fitting.Mounting(desk.address, railway, vehicle, links, log, desk.dice("fittings")));
        this.onboard = new Onboard(
                railway,
                new Onboard.Posting(
                        desk.address,
                        first.firstStage().route(),
                        first.origin().stop().atM(),
                        desk.ats().lines().get(desk.member.unit()).timetable()),
                vehicle,
                links,
                log,
                desk.dice("people"),
                Stream.of(fittings).map(Fitting::cabSignal).toList());
    }

    private static Fitting[] fit(Fitting.Mounting train) {
        Railway railway = train.railway();
        Fitting[] all = Stream.of(
                        railway.operation().fleet().stockOf(train.address()).equipped()
                                ? railway.system().fit(train)
                                : null,
                        railway.crossings().all().isEmpty() ? null : new Treadles(train))
                .filter(Objects::nonNull)
                .toArray(Fitting[]::new);
        // Most trains have none, and one shared array saves each a cache miss in every cycle.
        return all.length == 0 ? NO_FITTINGS : all;
    }

    @Override
    void read(int sender, Truth truth) {
        if (truth instanceof Truth.Shown shown) {
            Stream.of(fittings).forEach(fitting -> fitting.read(shown));
        } else {
            super.read(sender, truth);
        }
    }

    @Override
    long reviewFaults() {
        links.reviewFaults();
        return super.reviewFaults();
    }

    @Override
    void receive(Frame frame) {
        links.receive(frame, onboard);
    }

    @Override
    boolean control() {
        for (Fitting fitting : fittings) {
            if (vehicle.isOnLine()) {
                fitting.sense(onboard.route(), desk);
            } else {
                fitting.lift(desk);
            }
        }
        radio.switchOff(onboard.isOffRadio());
        return links.step(onboard) != Time.NEVER;
    }

    @Override
    void announceAntennas() {
        for (int i = 0; i < links.peerCount(); i++) {
            radio.announceTo(links.peerAt(i));
        }
    }

    @Override
    int authorityRoute() {
        Message.MovementAuthority authority = onboard.authority();
        return authority == null ? Truth.TrainBody.NO_AUTHORITY : authority.route();
    }

    @Override
    double protectedM() {
        return onboard.protectedM();
    }

    @Override
    long heardUs() {
        return onboard.heardUs();
    }

    @Override
    Indication indication() {
        return onboard.indication(desk.nowUs);
    }

    @Override
    void finish() {
        super.finish();
        links.finish();
    }
}
