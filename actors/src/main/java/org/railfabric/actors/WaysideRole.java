package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.scenario.Roster;

/** A controller that is wired to the backbone, on a computer that may crash. */
abstract class WaysideRole extends Role {
    final Desk desk;
    final Links links;
    final Computer computer;
    private final Backbone backbone;
    private boolean stopped;

    WaysideRole(Desk desk) {
        this.desk = desk;
        this.backbone = new Backbone(desk);
        this.links = new Links(desk, backbone);
        this.computer = new Computer(desk);
    }

    abstract Controller controller();

    @Override
    long reviewFaults() {
        backbone.reviewFaults();
        links.reviewFaults();
        computer.reviewFaults();
        return computer.nextChangeUs();
    }

    /** Whether people have taken over from the computer, while that is down. They reach trains only by voice. */
    boolean isWorkedByHand() {
        return false;
    }

    /** Its sessions are gone. What else it remembers is for each kind of controller to say. */
    void restart() {
        links.restart();
    }

    @Override
    void beginCycle() {
        computer.update();
        boolean wasStopped = stopped;
        stopped = computer.isDown() && !isWorkedByHand();
        if (wasStopped && !stopped) {
            desk.note(desk.address, EventType.RESTART, computer.isDown() ? "by_hand" : "repaired");
            restart();
        }
    }

    private boolean runs() {
        return !stopped && !computer.isTakingOver();
    }

    @Override
    void read(Frame frame) {
        if (frame.kind() == Frame.Kind.ANTENNAS) {
            backbone.learn(frame);
        } else if (runs() && !(computer.isDown() && frame.kind() == Frame.Kind.TELEGRAM && isFromTrain(frame))) {
            if (frame.kind() == Frame.Kind.TELEGRAM) {
                backbone.noteWayOf(frame);
            }
            links.receive(frame, controller());
        }
    }

    private boolean isFromTrain(Frame frame) {
        return desk.scenario.roster().get(frame.sender()).kind() == Roster.Kind.TRAIN;
    }

    @Override
    long act() {
        long wakeUs = runs() ? links.step(controller()) : Time.NEVER;
        backbone.endCycle();
        return Math.min(wakeUs, computer.nextChangeUs());
    }

    @Override
    void finish() {
        links.finish();
    }
}
