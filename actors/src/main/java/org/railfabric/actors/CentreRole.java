package org.railfabric.actors;

import org.railfabric.railway.telegram.Controller;

/** A computer that the signalling system adds to the zones, such as a radio block centre. A restart empties it. */
final class CentreRole extends WaysideRole {
    private Controller controller;

    CentreRole(Desk desk) {
        super(desk);
        this.controller = newController();
    }

    private Controller newController() {
        return desk.scenario.railway().system().controllerAt(desk.address, links, desk);
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    void restart() {
        super.restart();
        controller = newController();
    }
}
