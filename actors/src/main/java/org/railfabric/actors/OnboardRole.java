package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.onboard.Onboard;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.truth.Truth;

/** A train with the model's own onboard unit. */
final class OnboardRole extends TrainRole {
    private final Links links;
    private final Onboard onboard;

    OnboardRole(Desk desk, boolean trace) {
        super(desk, trace);
        Railway railway = desk.scenario.railway();
        StoppingPattern first = railway.timetable().firstTripOf(desk.address).pattern();
        this.links = new Links(desk, radio);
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
                desk.dice("people"));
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
