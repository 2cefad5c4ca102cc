package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.ats.Centre.DIRECTORY;
import static org.railfabric.railway.ats.Centre.ROUTE_SETTING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.EntryCleared;
import org.railfabric.railway.telegram.Message.EntryRequest;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.Message.TripRequest;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.Trip;

class DispatcherTest {
    private final Wire wire = new Wire();
    private Dispatcher dispatcher;

    @Test
    void trainIsGivenItsTripsInTurn() {
        commission(new Service(Fixtures.line(0)).trip(1, 60, UP, 200, 2900).trip(1, 500, DOWN, 200, 2900));
        dispatcher.receive(ROUTE_SETTING, new EntryCleared(0), 0);

        ask(1, Trip.NONE, 28);
        ask(1, 0, 330);

        assertThat(wire.sentTo(1, TripAssignment.class))
                .containsExactly(
                        new TripAssignment(0, 0, 60 * SECOND_US, Trip.AT_PLATFORM, Ending.AT_PLATFORM, false),
                        new TripAssignment(1, 1, 500 * SECOND_US, Trip.AT_PLATFORM, Ending.LEAVES, false));
    }

    @Test
    void trainWaitsUntilAnEarlierOneHasEnteredAtItsPlatformAndHungUp() {
        commission(twoFromOnePlatform());

        ask(2, Trip.NONE, 100);
        assertThat(wire.sentTo(2, TripAssignment.class)).isEmpty();

        wire.silence(1);
        dispatcher.step(101 * SECOND_US);
        assertThat(wire.lastTo(2, TripAssignment.class).trip()).isEqualTo(1);
    }

    /** The first train is switched on 32 s before it leaves, and has 3 s to call in. */
    @ParameterizedTest
    @CsvSource({"30, 0", "31, 1"})
    void earlierTrainIsPassedOverOnlyOnceItHasHadTimeToCallIn(long nowS, int assignments) {
        commission(twoFromOnePlatform());
        wire.silence(1);

        ask(2, Trip.NONE, nowS);

        assertThat(wire.sentTo(2, TripAssignment.class)).hasSize(assignments);
    }

    @Test
    void trainEntersAGuardedJunctionOnlyWhenRouteSettingClearsItAndIsAskedForInEachSession() {
        commission(new Service(Fixtures.line(0)).trip(1, 60, UP, 200, 2900).trip(2, 60, DOWN, 200, 2900));
        ask(1, Trip.NONE, 28);
        dispatcher.step(29 * SECOND_US);
        wire.setSession(2);
        dispatcher.step(30 * SECOND_US);
        assertThat(wire.sentTo(ROUTE_SETTING, EntryRequest.class))
                .containsExactly(new EntryRequest(0), new EntryRequest(0));
        assertThat(wire.sentTo(1, TripAssignment.class)).isEmpty();

        dispatcher.receive(ROUTE_SETTING, new EntryCleared(0), 31 * SECOND_US);
        dispatcher.step(31 * SECOND_US);

        assertThat(wire.sentTo(1, TripAssignment.class)).hasSize(1);
    }

    private static Service twoFromOnePlatform() {
        return new Service(Fixtures.line(0)).trip(1, 60, UP, 200, 2900).trip(2, 61, UP, 200, 2900);
    }

    private void commission(Service service) {
        dispatcher = new Dispatcher(service.railway(), DIRECTORY, 0, wire);
    }

    private void ask(int train, int after, long nowS) {
        dispatcher.receive(train, new TripRequest(after), nowS * SECOND_US);
        dispatcher.step(nowS * SECOND_US);
    }
}
