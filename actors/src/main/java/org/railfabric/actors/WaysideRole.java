package org.railfabric.actors;

import org.railfabric.actors.frame.Antenna;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.telegram.Controller;

/** A controller that is wired to the backbone. */
abstract class WaysideRole implements Role {
    final Desk desk;
    final Links links;
    private final Backbone backbone;

    WaysideRole(Desk desk) {
        this.desk = desk;
        this.backbone = new Backbone(desk);
        this.links = new Links(desk, backbone);
    }

    abstract Controller controller();

    @Override
    public void read(Frame frame) {
        if (frame.kind() == Frame.Kind.ANTENNAS) {
            backbone.learn(Antenna.allIn(frame));
        } else {
            links.receive(frame, controller());
        }
    }

    @Override
    public long act() {
        long wakeUs = links.step(controller());
        backbone.endCycle();
        return wakeUs;
    }

    @Override
    public void finish() {
        links.finish();
    }
}
