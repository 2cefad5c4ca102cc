package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.UP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.truth.Truth;

/** The line's 3,000 m are six sections of 500 m. The restart's wait is 1.1 × 14.4 + 1.3 + 21.5 = 38.6 s. */
class OccupancyTest {
    private static final int HIDDEN = 9;

    private final Bench zone = new Bench(Fixtures.line(0));

    @Test
    void anAuthorityEndsAtTheSectionOfAVehicleThatDoesNotReport() {
        zone.place(HIDDEN, UP, 1400);
        zone.enter(1, UP, 900);
        zone.run(1);

        zone.assertHeldBy(1, ObstacleKind.OCCUPIED_SECTION, 1000);
    }

    @Test
    void theOperatorOrdersNoTrainIntoASectionThatHoldsOne() {
        zone.place(HIDDEN, UP, 1400);
        zone.enter(1, UP, 960);
        zone.run(300);

        zone.assertHeldBy(1, ObstacleKind.OCCUPIED_SECTION, 1000);
    }

    @Test
    void aRestartedZoneGivesNoTrackAndAdmitsNobodyUntilEveryTrainMustStand() {
        zone.restart();
        zone.place(1, UP, 450);
        zone.callIn(1, UP, 450);

        assertThat(zone.enter(2, UP, 2400)).isFalse();
        zone.run(37);
        zone.assertHeldBy(1, ObstacleKind.OCCUPIED_SECTION, 451);

        zone.run(2);
        zone.assertClearRoad(1);
        assertThat(zone.enter(2, UP, 2400)).isTrue();
    }

    /** The front is known to within a metre, and the shortest vehicle has 100 m. */
    @ParameterizedTest
    @CsvSource({"402, true", "400, false"})
    void aTrainIsSievedOnlyIfNoVehicleFitsBeforeTheBoundary(double frontM, boolean sieved) {
        zone.restart();
        zone.place(1, UP, frontM);
        zone.callIn(1, UP, frontM);
        zone.run(45);

        assertThat(zone.authority(1).restricted()).isEqualTo(!sieved);
        assertThat(zone.authority(1).endM() > frontM).isEqualTo(sieved);
    }

    @Test
    void aTrainIsNotSievedWhileTheSectionBeyondIsOccupied() {
        zone.restart();
        zone.place(HIDDEN, UP, 580);
        zone.place(1, UP, 450);
        zone.callIn(1, UP, 450);
        zone.run(300);

        zone.assertHeldBy(1, ObstacleKind.OCCUPIED_SECTION, 451);
    }

    @Test
    void anUnsievedTrainGoesOnRestrictedOnceTheOperatorHasLooked() {
        zone.restart();
        zone.place(1, UP, 200);
        zone.callIn(1, UP, 200);
        zone.run(59);
        zone.assertHeldBy(1, ObstacleKind.OCCUPIED_SECTION, 201);

        zone.run(2);
        zone.assertClearRoad(1);
        assertThat(zone.authority(1).restricted()).isTrue();

        zone.report(1, UP, 420, 6);
        assertThat(zone.authority(1).restricted()).isFalse();
    }

    @Test
    void aSwitchIsNotThrownUnderAVehicleThatHoldsNoLock() {
        Bench junction = new Bench(Fixtures.junction());
        junction.place(HIDDEN, TO_LEFT, 1110);
        junction.enter(1, TO_RIGHT, 600);
        junction.setRoute(1, TO_RIGHT);
        junction.run(10);
        assertThat(junction.lieOf(0)).isEqualTo(Lie.LEFT);

        junction.place(HIDDEN, TO_LEFT, 1130);
        junction.run(10);
        assertThat(junction.lieOf(0)).isEqualTo(Lie.RIGHT);
    }

    @Test
    void aSilentTrainIsForgottenOnlyOnceTheCountersShowItGone() {
        zone.enter(1, UP, 1200);
        zone.enter(2, UP, 900);
        zone.wire.silence(1);
        zone.run(120);
        zone.assertHeldBy(2, ObstacleKind.TRAIN, 1097);

        zone.counters.count(1, new Truth.Axles(2, false));
        zone.run(2);
        zone.assertClearRoad(2);
    }
}
