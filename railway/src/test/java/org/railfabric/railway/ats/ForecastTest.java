package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.ats.Centre.CONFLICT_DETECTION;
import static org.railfabric.railway.ats.Centre.DIRECTORY;
import static org.railfabric.railway.ats.Centre.PASSENGER_INFORMATION;
import static org.railfabric.railway.ats.Centre.REGULATION;
import static org.railfabric.railway.ats.Centre.TRACKING;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.Forecasts;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Working;

/** Trip 0 leaves at 100 s, calls from 200 s to 230 s, and ends at 400 s. Its train is due out again at 500 s. */
class ForecastTest {
    private final Railway railway = new Service(Fixtures.line(0))
            .trip(1, 100, UP, 200, 1200, 2900)
            .trip(1, 500, DOWN, 200, 2900)
            .trip(2, 1500, UP, 200, 2900)
            .railway();
    private final Wire wire = new Wire();
    private final Forecast forecast = new Forecast(railway.timetable(), DIRECTORY, 0, wire);

    @BeforeEach
    void start() {
        forecast.step(0);
    }

    @Test
    void tripIsForecastFromAQuarterOfAnHourBeforeItLeaves() {
        assertThat(forecastAt(590)).extracting(Prospect::trip).containsExactly(0, 1);
        assertThat(forecastAt(600)).extracting(Prospect::trip).containsExactly(0, 1, 2);
    }

    @Test
    void tripThatHasNotBegunIsAsLateAsItIsOverdue() {
        assertThat(forecastAt(100)).startsWith(new Prospect(0, 0, 0));
        assertThat(forecastAt(140)).startsWith(new Prospect(0, 0, 40));
    }

    @Test
    void trainThatOverstaysACallIsLateFromItsDepartureTime() {
        see(Centre.callingAt(0, 1), 1200, 220);
        assertThat(forecastAt(220)).startsWith(new Prospect(0, 1, 0));

        see(Centre.callingAt(0, 1), 1200, 280);
        assertThat(forecastAt(280)).startsWith(new Prospect(0, 1, 50));
    }

    @Test
    void runningTrainIsAllowedHalfAMinuteForGatheringWayAndCanMakeUpTime() {
        see(Centre.boundFor(0, 1), 700, 230);
        assertThat(forecastAt(230)).startsWith(new Prospect(0, 1, 80 - 30));

        see(Centre.boundFor(0, 1), 1190, 240);
        assertThat(forecastAt(240)).startsWith(new Prospect(0, 1, 41));
    }

    @Test
    void trainAboutToLeaveIsJudgedByItsDepartureThoughItStandsALittleShort() {
        see(Centre.boundFor(0, 2), 1199.9, 240);

        assertThat(forecastAt(240)).startsWith(new Prospect(0, 2, 0));
    }

    @Test
    void delayCarriesOverToTheNextTripLessTheSlackAtTheTerminus() {
        see(Centre.callingAt(0, 1), 1200, 330);

        // In at 500 s, 6 s to change ends, and a dwell of 30 s.
        assertThat(forecastAt(330)).containsExactly(new Prospect(0, 1, 100), new Prospect(1, 0, 36));
    }

    @Test
    void tripLeavesTheForecastAtItsTerminus() {
        see(Centre.callingAt(0, 2), 2900, 400);

        assertThat(forecastAt(400)).containsExactly(new Prospect(1, 0, 0));
    }

    @Test
    void areasHearOfEveryThirdForecast() {
        wire.forget();

        IntStream.rangeClosed(1, 60).forEach(second -> forecast.step(second * SECOND_US));

        assertThat(wire.sentTo(REGULATION, Forecasts.class)).hasSize(6);
        assertThat(wire.sentTo(CONFLICT_DETECTION, Forecasts.class)).hasSize(2);
        assertThat(wire.sentTo(PASSENGER_INFORMATION, Forecasts.class)).hasSize(2);
    }

    @Test
    void tripThatIsSeenAgainAfterAGapIsForecastAgain() {
        Forecast forecast = new Forecast(railway.timetable(), DIRECTORY, 0, wire);
        forecast.step(0);
        forecast.receive(
                TRACKING,
                new Sightings(List.of(Centre.sighting(railway, Centre.boundFor(0, 1), 300, 600))),
                110 * SECOND_US);
        forecast.step(140 * SECOND_US);
        forecast.receive(
                TRACKING,
                new Sightings(List.of(Centre.sighting(railway, Centre.boundFor(0, 1), 700, 900))),
                150 * SECOND_US);
        forecast.step(150 * SECOND_US);

        assertThat(wire.lastTo(REGULATION, Forecasts.class).trips())
                .extracting(Prospect::trip)
                .contains(0);
    }

    private void see(Working working, double frontM, long nowS) {
        forecast.receive(
                TRACKING,
                new Sightings(List.of(Centre.sighting(railway, working, frontM, frontM + 25))),
                nowS * SECOND_US);
    }

    private List<Prospect> forecastAt(long nowS) {
        forecast.step(nowS * SECOND_US);
        return wire.lastTo(REGULATION, Forecasts.class).trips();
    }
}
