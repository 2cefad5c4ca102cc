package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.TRAIN_TYPE;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.CYCLE_S;
import static org.railfabric.railway.Time.CYCLE_US;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.Wire;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.railway.truth.Odometer;
import org.railfabric.railway.truth.Vehicle;

/** A whole onboard unit in its vehicle, on a trip from 300 m to 2,555 m. The test plays the wayside. */
class OnboardTest {
    private static final int TIMETABLE = 110;

    private final Atlas atlas = Fixtures.line(
            Profile.constant(20),
            Profile.constant(0),
            Fixtures.balises(0, 3000),
            List.of(Fixtures.platform(0, 300), Fixtures.platform(1, 2555)));
    private final Route route = atlas.route(UP);
    private final Vehicle vehicle =
            new Vehicle(atlas, Operation.plain(TRAIN_TYPE), TRAIN_TYPE, DESIGN, route, 300, Odometer.mostWorn(DESIGN));
    private final Wire wire = new Wire();
    private final Notes notes = new Notes();
    private final Onboard onboard = new Onboard(
            railway(), new Onboard.Posting(1, route, 300, TIMETABLE), vehicle, wire, notes, new Dice(0), List.of());
    private long nowUs;
    private int serial;
    private int doorRequestDone;

    @BeforeEach
    void assignTrip() {
        onboard.receive(TIMETABLE, new TripAssignment(0, 0, 0, Trip.AT_PLATFORM, Ending.LEAVES, false), 0);
    }

    @Test
    void trainStaysOffTheLineUntilItHasAnAuthority() {
        runUnanswered(10);

        assertThat(vehicle.isOnLine()).isFalse();
        assertThat(wire.lastTo(ZONE, PositionReport.class).status()).isEqualTo(TrainStatus.ENTERING);
    }

    @Test
    void dropoutAsLongAsTheTimeoutPassesUnnoticed() {
        run(20, 2900);
        runUnanswered(3);
        run(5, 2900);

        assertThat(notes.of(EventType.EMERGENCY_BRAKE)).isEmpty();
    }

    @Test
    void trainThatHearsNothingBrakesAndCarriesOnOnceItDoes() {
        run(20, 2900);
        runUnanswered(3.2);
        assertThat(notes.causesOf(EventType.EMERGENCY_BRAKE)).containsExactly("radio_timeout");

        runUnanswered(60);
        assertThat(vehicle.trueSpeedMs()).isZero();

        run(2.6, 2900);
        assertThat(vehicle.trueSpeedMs()).isZero();

        run(2, 2900);
        assertThat(vehicle.trueSpeedMs()).isPositive();
    }

    @Test
    void trainThatIsNotHeardBrakesThoughAuthoritiesStillArrive() {
        run(20, 2900);
        wire.silence(ZONE);

        run(30, 2900);

        assertThat(notes.causesOf(EventType.EMERGENCY_BRAKE)).containsExactly("radio_timeout");
        assertThat(vehicle.trueSpeedMs()).isZero();
    }

    @Test
    void olderAuthorityNeverReplacesANewerOne() {
        run(1, 600);

        onboard.receive(
                NEXT_ZONE,
                new MovementAuthority(
                        UP, serial - 1, 2900, 2925, ObstacleKind.NONE, Message.NO_TRAIN, 0, false, Orders.NONE),
                nowUs);

        assertThat(onboard.authority().endM()).isEqualTo(600);
    }

    @Test
    void authorityForAnotherRouteMovesNothing() {
        onboard.receive(
                ZONE,
                new MovementAuthority(DOWN, 1, 2900, 2925, ObstacleKind.NONE, Message.NO_TRAIN, 0, false, Orders.NONE),
                nowUs);

        runUnanswered(2);

        assertThat(onboard.authority()).isNull();
        assertThat(vehicle.footprint().frontM()).isEqualTo(300);
    }

    @Test
    void authorityCutInsideTheBrakingDistanceTripsTheTrain() {
        run(20, 2900);

        run(0.2, vehicle.footprint().frontM() + 50);

        assertThat(notes.causesOf(EventType.EMERGENCY_BRAKE)).containsExactly("end_of_authority");
    }

    @Test
    void reportsGoToTheZoneThatSentTheNewestAuthority() {
        run(1, 600);
        onboard.receive(
                NEXT_ZONE,
                new MovementAuthority(UP, 99, 600, 625, ObstacleKind.NONE, Message.NO_TRAIN, 0, false, Orders.NONE),
                nowUs);
        wire.forget();

        runUnanswered(1);

        assertThat(wire.sentTo(ZONE, PositionReport.class)).isEmpty();
        assertThat(wire.lastTo(NEXT_ZONE, PositionReport.class).authority()).isEqualTo(99);
    }

    @Test
    void doorsWaitForThePlatformAndTheTrainForBoth() {
        run(200, 2900);
        assertThat(wire.sentTo(ZONE, DoorRequest.class)).containsExactly(new DoorRequest(1, 1, true, 0));
        assertThat(vehicle.doorsClosed()).isTrue();

        doorRequestDone = 1;
        run(1, 2900);
        assertThat(vehicle.doorsClosed()).isFalse();

        run(60, 2900);
        assertThat(wire.lastTo(ZONE, DoorRequest.class)).isEqualTo(new DoorRequest(2, 1, false, 0));
        assertThat(vehicle.isOnLine()).isTrue();

        doorRequestDone = 2;
        run(1, 2900);
        assertThat(vehicle.isOnLine()).isFalse();
        assertThat(wire.sentTo(ZONE, LogOff.class)).hasSize(1);
    }

    private Railway railway() {
        List<StoppingPattern.Call> calls = route.stops().stream()
                .map(stop -> new StoppingPattern.Call(stop, 0, 0, 30 * SECOND_US, 0))
                .toList();
        StoppingPattern pattern = new StoppingPattern(
                0, List.of(new StoppingPattern.Stage(route, route.stops().get(0), 0, 1)), calls);
        return new Railway(atlas, TRAIN_TYPE, DESIGN, new Timetable(List.of(pattern), List.of()));
    }

    private void run(double seconds, double endM) {
        for (long us = 0; us < Time.micros(seconds); us += CYCLE_US) {
            onboard.receive(
                    ZONE,
                    new MovementAuthority(
                            UP,
                            ++serial,
                            endM,
                            endM + 25,
                            ObstacleKind.NONE,
                            Message.NO_TRAIN,
                            doorRequestDone,
                            false,
                            Orders.NONE),
                    nowUs);
            runUnanswered(CYCLE_S);
        }
    }

    private void runUnanswered(double seconds) {
        for (long us = 0; us < Time.micros(seconds); us += CYCLE_US) {
            vehicle.advance();
            onboard.step(nowUs);
            nowUs += CYCLE_US;
        }
    }
}
