package org.railfabric.actors;

import java.util.List;
import org.railfabric.railway.Railway;
import org.railfabric.railway.ats.ConflictDetection;
import org.railfabric.railway.ats.Directory;
import org.railfabric.railway.ats.Dispatcher;
import org.railfabric.railway.ats.Forecast;
import org.railfabric.railway.ats.PassengerInformation;
import org.railfabric.railway.ats.Regulation;
import org.railfabric.railway.ats.RouteSetting;
import org.railfabric.railway.ats.Tracking;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.scenario.Network;

/** An ATS module: a controller with no hardware of its own. It keeps its state on disk, so a restart costs only its sessions. */
final class AtsRole extends WaysideRole {
    private final Controller module;

    AtsRole(Desk desk) {
        super(desk);
        this.module = module(desk, links);
    }

    private static Controller module(Desk desk, Comms comms) {
        Railway railway = desk.scenario.railway();
        Directory ats = desk.ats();
        int unit = desk.member.unit();
        return switch (desk.member.kind()) {
            case ATS_TIMETABLE -> new Dispatcher(railway, ats, unit, comms);
            case ATS_TRACKING -> new Tracking(railway, ats, comms, desk);
            case ATS_ROUTE_SETTING -> new RouteSetting(railway, ats, desk.address, comms);
            case ATS_FORECAST -> new Forecast(railway.timetable(), ats, unit, comms);
            case ATS_CONFLICT_DETECTION -> new ConflictDetection(railway, ats, unit, desk);
            case ATS_REGULATION -> new Regulation(railway, ats, unit, desk.scenario.regulation(), comms);
            case ATS_PASSENGER_INFORMATION ->
                new PassengerInformation(railway.timetable(), ats, displaysIn(desk), comms);
            default -> throw new IllegalArgumentException(desk.member.name() + " is no ATS module");
        };
    }

    private static List<Integer> displaysIn(Desk desk) {
        return desk.scenario.network().sites().stream()
                .filter(site -> desk.ats().areaIndexOf(site.zone()) == desk.member.unit())
                .map(Network.Site::display)
                .toList();
    }

    @Override
    Controller controller() {
        return module;
    }
}
