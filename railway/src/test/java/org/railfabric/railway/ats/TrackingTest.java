package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.ats.Centre.DIRECTORY;
import static org.railfabric.railway.ats.Centre.FORECAST;
import static org.railfabric.railway.ats.Centre.ROUTE_SETTING;
import static org.railfabric.railway.telegram.Message.NO_TRAIN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.ObstacleKind;

class TrackingTest {
    private final Railway railway = new Service(Fixtures.junction())
            .trip(1, 0, TO_LEFT, 200, 1900)
            .trip(2, 100, TO_LEFT, 200, 1900)
            .railway();
    private final Wire wire = new Wire();
    private final Notes notes = new Notes();
    private final Tracking tracking = new Tracking(railway, DIRECTORY, wire, notes);

    @Test
    void spellOfSilenceRaisesOneAlarmAndClearsIt() {
        for (boolean silent : List.of(false, true, true, false, false)) {
            see(
                    ZONE,
                    0,
                    new Sighting(
                            1,
                            TO_LEFT,
                            Centre.boundFor(0, 1),
                            397,
                            500,
                            900,
                            false,
                            silent,
                            ObstacleKind.NONE,
                            NO_TRAIN));
        }

        assertThat(notes.of(EventType.TRAIN_SILENT)).hasSize(1);
        assertThat(notes.of(EventType.TRAIN_HEARD)).hasSize(1);
    }

    @Test
    void trainThatNoZoneSeesAnyMoreLeavesThePicture() {
        see(ZONE, 0, running(0, 900, 1000));

        see(NEXT_ZONE, 4, running(1, 700, 1000));

        assertThat(wire.lastTo(ROUTE_SETTING, Sightings.class).trains()).containsExactly(running(1, 700, 1000));
    }

    /** The switch is fouled from 1,000 m to 1,020 m. */
    @ParameterizedTest
    @CsvSource({"500, 899, 0", "500, 901, 1", "1372, 1700, 1", "1374, 1700, 0"})
    void routeSettingHearsOfATrainFromALengthBeforeAJunctionUntil250MetresPastIt(
            double frontM, double claimedM, int told) {
        see(ZONE, 0, running(0, frontM, claimedM));

        assertThat(wire.sentTo(ROUTE_SETTING, Sightings.class)).hasSize(told);
    }

    @Test
    void forecastHearsOfATrainAtOnceAndThenEveryFiveSeconds() {
        for (int second = 1; second <= 10; second++) {
            see(ZONE, second, running(0, 200 + second, 600));
        }

        assertThat(wire.sentTo(FORECAST, Sightings.class))
                .flatExtracting(Sightings::trains)
                .extracting(Sighting::frontM)
                .containsExactly(201.0, 205.0, 210.0);
    }

    private Sighting running(int trip, double frontM, double claimedM) {
        return Centre.sighting(railway, Centre.boundFor(trip, 1), frontM, claimedM);
    }

    private void see(int zone, long nowS, Sighting train) {
        tracking.receive(zone, new Sightings(List.of(train)), nowS * SECOND_US);
        tracking.step(nowS * SECOND_US);
    }
}
