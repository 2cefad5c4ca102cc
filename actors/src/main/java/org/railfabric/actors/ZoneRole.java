package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.zone.ZoneController;

/** A zone controller, and the equipment that is wired to it. */
final class ZoneRole extends WaysideRole {
    private final Trackside trackside;
    private final Panel panel;
    private ZoneController controller;

    ZoneRole(Desk desk) {
        super(desk);
        this.trackside = new Trackside(desk);
        this.panel = new Panel(desk);
        this.controller = newController();
    }

    private ZoneController newController() {
        int zone = desk.address;
        return new ZoneController(
                desk.scenario.railway(),
                zone,
                trackside.machines,
                trackside.counters,
                panel,
                desk.ats().areaOf(zone).tracking(),
                links,
                desk);
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    long reviewFaults() {
        panel.review();
        return Math.min(trackside.reviewFaults(), super.reviewFaults());
    }

    @Override
    boolean isWorkedByHand() {
        return computer.hasBeenDownFor(desk.scenario.railway().signalling().restrictedAfterUs());
    }

    @Override
    void restart() {
        super.restart();
        controller = newController();
        controller.restart(desk.nowUs);
    }

    @Override
    void beginCycle() {
        trackside.advance();
        super.beginCycle();
    }

    @Override
    void read(Frame frame) {
        if (frame.kind() == Frame.Kind.TRUTH) {
            trackside.read(frame);
        } else {
            super.read(frame);
        }
    }

    @Override
    long act() {
        trackside.applyCounterFaults();
        long wakeUs = super.act();
        return Math.min(wakeUs, trackside.tellMonitor());
    }
}
