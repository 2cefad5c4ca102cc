package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.ats.Centre.DIRECTORY;
import static org.railfabric.railway.ats.Centre.DISPLAY;
import static org.railfabric.railway.ats.Centre.PASSENGER_INFORMATION;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.station.Display;
import org.railfabric.railway.telegram.Message.NextTrain;
import org.railfabric.railway.telegram.Message.NextTrains;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.timetable.Timetable;

/** Five trips leave one platform, 100 s apart from 100 s. */
class PassengerInformationTest {
    private final Wire wire = new Wire();
    private final PassengerInformation information =
            new PassengerInformation(timetable(), DIRECTORY, List.of(DISPLAY), wire);

    @Test
    void displayListsTheFourTrainsThatAreExpectedSoonest() {
        Centre.forecast(
                information,
                0,
                new Prospect(0, 0, 150),
                new Prospect(1, 0, 0),
                new Prospect(2, 0, 0),
                new Prospect(3, 0, 0),
                new Prospect(4, 0, 0));

        assertThat(shown()).containsExactly(next(1, 200), next(0, 250), next(2, 300), next(3, 400));
    }

    @Test
    void trainThatHasLeftOrOnlyTerminatesIsNotListed() {
        Centre.forecast(information, 0, new Prospect(0, 0, 0));
        Centre.forecast(information, 120, new Prospect(0, 1, 0));

        assertThat(shown()).isEmpty();
    }

    @Test
    void trainMoreThanAQuarterOfAnHourAwayIsNotListed() {
        Centre.forecast(information, 0, new Prospect(0, 0, 801), new Prospect(1, 0, 700));

        assertThat(shown()).containsExactly(next(1, 900));
    }

    @Test
    void displayIsToldAgainInANewSession() {
        Centre.forecast(information, 0, new Prospect(0, 0, 0));
        wire.forget();
        wire.setSession(2);

        Centre.forecast(information, 30, new Prospect(0, 0, 0));

        assertThat(shown()).containsExactly(next(0, 100));
    }

    private static Timetable timetable() {
        Service service = new Service(Fixtures.line(0));
        IntStream.rangeClosed(1, 5).forEach(train -> service.trip(train, 100L * train, UP, 200, 2900));
        return service.railway().timetable();
    }

    private static NextTrain next(int trip, long expectedS) {
        return new NextTrain(trip, 0, expectedS * SECOND_US);
    }

    private List<NextTrain> shown() {
        Display display = new Display();
        display.receive(PASSENGER_INFORMATION, wire.lastTo(DISPLAY, NextTrains.class), 0);
        return display.shown();
    }
}
