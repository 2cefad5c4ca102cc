package org.railfabric.railway.ats;

import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.telegram.Message.NO_TRAIN;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.Railway;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message.Forecasts;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Trip;

/** The addresses of a control centre with one line and one area, and what its modules are told of trains. */
final class Centre {
    static final int TIMETABLE = 110;
    static final int FORECAST = 111;
    static final int REGULATION = 112;
    static final int TRACKING = 113;
    static final int ROUTE_SETTING = 114;
    static final int CONFLICT_DETECTION = 115;
    static final int PASSENGER_INFORMATION = 116;
    static final int DISPLAY = 117;

    static final Directory DIRECTORY = new Directory(
            List.of(new Directory.Line(TIMETABLE, FORECAST, List.of(0))),
            List.of(new Directory.Area(TRACKING, ROUTE_SETTING, CONFLICT_DETECTION, REGULATION, PASSENGER_INFORMATION)),
            Map.of(ZONE, 0, NEXT_ZONE, 0),
            Map.of(DOORS, DISPLAY));

    private Centre() {}

    static Working boundFor(int trip, int call) {
        return new Working(trip, 0, call, false);
    }

    static Working callingAt(int trip, int call) {
        return new Working(trip, 0, call, true);
    }

    /** Its safe rear is 103 m behind its front. */
    static Sighting sighting(Railway railway, Working working, double frontM, double claimedM) {
        Trip trip = railway.timetable().trip(working.trip());
        int route = trip.pattern().stages().get(working.stage()).route().id();
        return new Sighting(
                trip.train(),
                route,
                working,
                frontM - 103,
                frontM,
                claimedM,
                false,
                false,
                ObstacleKind.NONE,
                NO_TRAIN);
    }

    static void forecast(Controller reader, long nowS, Prospect... prospects) {
        reader.receive(FORECAST, new Forecasts(List.of(prospects)), nowS * SECOND_US);
        reader.step(nowS * SECOND_US);
    }
}
