package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.truth.SwitchMachine;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.railway.zone.ZoneController;

/** A zone controller, and the switch machines that are wired to it. */
final class ZoneRole extends WaysideRole {
    private final SortedMap<Integer, SwitchMachine> machines = new TreeMap<>();
    private final SortedMap<Integer, Lie> told = new TreeMap<>();
    private final ZoneController controller;
    private long advancedToUs;

    ZoneRole(Desk desk) {
        super(desk);
        Railway railway = desk.scenario.railway();
        int zone = desk.member.address();
        for (Switch turnout : railway.atlas().switches()) {
            if (turnout.zone() == zone) {
                machines.put(
                        turnout.id(), new SwitchMachine(railway.signalling().switchThrowUs()));
            }
        }
        this.controller = new ZoneController(
                railway, zone, machines, desk.ats().areaOf(zone).tracking(), links, desk);
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    public void beginCycle() {
        machines.values().forEach(machine -> machine.advance(desk.nowUs - advancedToUs));
        advancedToUs = desk.nowUs;
    }

    @Override
    public void read(Frame frame) {
        if (frame.kind() != Frame.Kind.TRUTH) {
            super.read(frame);
        } else if (TruthCodec.read(frame.body()) instanceof Truth.SwitchApproach approach) {
            desk.tell(
                    frame.sender(),
                    new Truth.SwitchLie(
                            approach.turnout(),
                            requireNonNull(machines.get(approach.turnout())).detected()));
        }
    }

    @Override
    public long act() {
        long wakeUs = super.act();
        machines.forEach((turnout, machine) -> {
            if (told.put(turnout, machine.detected()) != machine.detected()) {
                Atlas atlas = desk.scenario.railway().atlas();
                desk.tellMonitor(
                        atlas.leg(Leg.id(atlas.switches().get(turnout).toe(), true))
                                .edge(),
                        new Truth.SwitchLie(turnout, machine.detected()));
            }
        });
        return wakeUs;
    }
}
