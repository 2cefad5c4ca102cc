package org.railfabric.actors;

import java.util.function.Function;
import org.railfabric.railway.ats.Dispatcher;
import org.railfabric.railway.ats.RouteSetting;
import org.railfabric.railway.ats.Tracking;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.scenario.Network;

/** An ATS module: a controller with no hardware of its own. */
final class AtsRole extends WaysideRole {
    private final Controller module;

    private AtsRole(Desk desk, Function<Comms, Controller> module) {
        super(desk);
        this.module = module.apply(links);
    }

    static AtsRole timetable(Desk desk) {
        Network.Line line = desk.line();
        return new AtsRole(
                desk,
                comms ->
                        new Dispatcher(desk.scenario.railway().timetable(), line.routes(), line.routeSetting(), comms));
    }

    static AtsRole tracking(Desk desk) {
        return new AtsRole(desk, comms -> new Tracking(desk.line().routeSetting(), comms, desk));
    }

    static AtsRole routeSetting(Desk desk) {
        return new AtsRole(desk, comms -> new RouteSetting(desk.scenario.railway(), comms));
    }

    @Override
    Controller controller() {
        return module;
    }
}
