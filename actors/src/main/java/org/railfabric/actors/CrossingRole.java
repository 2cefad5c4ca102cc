package org.railfabric.actors;

import java.util.List;
import java.util.Map;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Time;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.CrossingController;
import org.railfabric.railway.crossing.Crossings;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.MainLineFaults;

/** A level crossing: its controller, and the lights, barriers and treadles that are wired to it. */
final class CrossingRole extends WaysideRole {
    private final Crossing crossing;
    private final CrossingController controller;
    private final Mimic mimic;
    private List<Fault> faults = List.of();
    private boolean dark;
    private boolean secured;
    private long closedSinceUs = Time.NEVER;
    private long opensUs;

    CrossingRole(Desk desk) {
        super(desk);
        Crossings crossings = desk.scenario.railway().crossings();
        this.crossing = crossings.all().get(desk.member.unit());
        this.controller = new CrossingController(crossing, crossings, links, desk);
        this.mimic = new Mimic(desk);
        reviewFaults();
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    long reviewFaults() {
        faults = desk.faults(
                MainLineFaults.OnCrossing.class, target -> target.modules().isEmpty() || target.names(desk.address));
        return Math.min(Fault.nextChangeUs(faults, desk.nowUs), super.reviewFaults());
    }

    @Override
    void read(Frame frame) {
        if (frame.kind() != Frame.Kind.TRUTH) {
            super.read(frame);
        } else if (TruthCodec.read(frame.body()) instanceof Truth.Treadle treadle) {
            controller.trains().count(frame.sender(), treadle.stage(), treadle.delayed(), desk.nowUs);
        }
    }

    @Override
    long act() {
        applyFaults();
        long wakeUs = super.act();
        workRoad();
        Truth signal = new Truth.CrossingSignal(
                crossing.id(),
                controller.releases(true, desk.nowUs),
                controller.releases(false, desk.nowUs),
                controller.securedUs());
        controller.trains().near().forEach(train -> desk.tell(train, signal));
        String road = secured ? "closed" : closedSinceUs == Time.NEVER ? "open" : "moving";
        mimic.show(() -> Map.of(crossing.name(), controller.isReady() ? road : "failed"));
        return Math.min(
                closedSinceUs == Time.NEVER ? wakeUs : desk.nowUs + Time.CYCLE_US,
                Fault.nextChangeUs(faults, desk.nowUs));
    }

    private void applyFaults() {
        CrossingController.Health health = CrossingController.Health.SOUND;
        dark = false;
        for (Fault fault : faults) {
            if (fault.isActive(desk.nowUs)) {
                MainLineFaults.OnCrossing effect = (MainLineFaults.OnCrossing) fault.effect();
                desk.totals.feel(fault.index());
                health = health.and(effect.health());
                dark |= effect.dark();
            }
        }
        controller.diagnose(health, desk.nowUs);
    }

    private void workRoad() {
        boolean on = controller.isOn() && !dark;
        if (secured != (on && desk.nowUs >= controller.securedUs())) {
            secured = !secured;
            desk.tellMonitor(crossing.places().get(0).edge(), new Truth.Road(crossing.id(), secured));
        }
        opensUs = on ? desk.nowUs + Crossing.RISING_US : opensUs;
        if (on && closedSinceUs == Time.NEVER) {
            closedSinceUs = desk.nowUs;
            desk.note(desk.address, EventType.ROAD_CLOSED, crossing.monitoring().label());
        } else if (closedSinceUs != Time.NEVER && desk.nowUs >= opensUs) {
            desk.note(
                    desk.address,
                    EventType.ROAD_OPENED,
                    crossing.monitoring().label(),
                    "closed_s",
                    Time.seconds(desk.nowUs - closedSinceUs));
            closedSinceUs = Time.NEVER;
        }
    }
}
