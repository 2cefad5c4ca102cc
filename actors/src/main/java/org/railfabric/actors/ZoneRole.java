package org.railfabric.actors;

import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.system.Wayside;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.zone.OrderBook;
import org.railfabric.railway.zone.ZoneController;

/** A zone controller, and the equipment that is wired to it. */
final class ZoneRole extends WaysideRole {
    private final Trackside trackside;
    private final OrderBook book = new OrderBook();
    private final @Nullable Wayside wayside;
    private ZoneController controller;

    ZoneRole(Desk desk) {
        super(desk);
        this.trackside = new Trackside(desk);
        this.wayside = desk.scenario.railway().system().waysideOf(desk.address, desk.scenario.railway(), links);
        if (wayside != null) {
            trackside.add(wayside);
        }

        this.controller = newController();
    }

    private ZoneController newController() {
        int zone = desk.address;
        ZoneController made = new ZoneController(
                desk.scenario.railway(),
                zone,
                trackside.machines,
                trackside.counters,
                book,
                desk.scenario.network().watchers().of(zone),
                links,
                desk);
        made.work(wayside);
        return made;
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    long reviewFaults() {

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
        if (computer.tookOverStale() && desk.scenario.railway().has(Defence.STANDBY_CHECK)) {
            desk.note(desk.address, EventType.RESTART, "standby_stale");
            restart();
        } else if (computer.tookOverStale()) {
            controller.forgetJunctions();
        }
    }

    @Override
    void finish() {
        super.finish();
        Keyboard.feel(book, desk.totals);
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
        if (book.cutsPowerOf(desk.address, desk.scenario.railway())) {
            trackside.cutSupply();
            wakeUs = desk.nowUs + Time.CYCLE_US;
        }
        return Math.min(wakeUs, trackside.tellMonitor());
    }
}
