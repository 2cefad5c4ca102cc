package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Layouts.EAST_BY_MAIN;
import static org.railfabric.railway.Layouts.WEST_BY_LOOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.Service;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;
import org.railfabric.railway.telegram.ObstacleKind;

/** Single track from 1,000 m to 2,000 m along either route, in seven cells. */
class GuardedTrackTest {
    private final Bench zone = new Bench(
            new Service(Layouts.singleTrack(1000))
                    .trip(1, 0, EAST_BY_MAIN, 200, 2900)
                    .trip(2, 0, WEST_BY_LOOP, 200, 2900)
                    .railway(),
            ZONE);

    @Test
    void trainMayStandOnGuardedTrackButMovesOnlyAsFarAsItsRouteIsSet() {
        assertThat(zone.enter(1, EAST_BY_MAIN, 1300)).isTrue();
        zone.assertHeldBy(1, ObstacleKind.ROUTE, 1301);

        zone.setRoute(1, EAST_BY_MAIN, 1500);

        zone.assertHeldBy(1, ObstacleKind.ROUTE, 1500);
    }

    @Test
    void routeIsRefusedWhereItWouldMeetAnOpposingOne() {
        zone.enter(1, EAST_BY_MAIN, 1200);
        zone.enter(2, WEST_BY_LOOP, 1200);
        zone.setRoute(1, EAST_BY_MAIN, 1500);

        zone.setRoute(2, WEST_BY_LOOP, 1400);
        zone.assertHeldBy(2, ObstacleKind.ROUTE, 1400);

        zone.setRoute(2, WEST_BY_LOOP, 1501);
        zone.assertHeldBy(2, ObstacleKind.ROUTE, 1400);
    }

    @Test
    void refusedRouteThrowsNoSwitchAndIsSetOnceTheOpposingTrainHasPassed() {
        zone.enter(1, EAST_BY_MAIN, 1700);
        zone.setRoute(1, EAST_BY_MAIN, 1900);
        zone.enter(2, WEST_BY_LOOP, 900);

        zone.setRoute(2, WEST_BY_LOOP, 1200);
        assertThat(zone.lieOf(1)).isEqualTo(Lie.LEFT);

        zone.setRoute(1, EAST_BY_MAIN);
        zone.report(1, EAST_BY_MAIN, 2124, 10);
        zone.run(4);
        zone.assertHeldBy(2, ObstacleKind.ROUTE, 1200);
    }

    @Test
    void routeIsReleasedSwitchBySwitchBehindTheTrain() {
        zone.enter(2, WEST_BY_LOOP, 900);
        zone.setRoute(2, WEST_BY_LOOP);
        zone.run(4);
        zone.report(2, WEST_BY_LOOP, 1104, 10);

        zone.tell(
                NEXT_ZONE,
                new FlankReport(
                        List.of(new FlankRequest(1, 0, Lie.LEFT), new FlankRequest(2, 1, Lie.LEFT)), List.of()));
        zone.run(4);

        assertThat(zone.lieOf(1)).as("the switch behind").isEqualTo(Lie.LEFT);
        assertThat(zone.lieOf(0)).as("the switch ahead").isEqualTo(Lie.RIGHT);
    }
}
