package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.FROM_LEFT;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;

import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.ObstacleKind;

class InterlockingTest {
    private final Bench zone = new Bench(Fixtures.junction());

    @Test
    void switchThatLiesRightlyButIsNotLockedEndsTheAuthority() {
        zone.enter(1, TO_LEFT, 800);
        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        zone.setRoute(1, TO_LEFT);
        zone.assertClearRoad(1);
    }

    @Test
    void trailingSwitchIsAnObstacleAtItsFoulingPoint() {
        zone.enter(1, FROM_RIGHT, 400);

        zone.assertHeldBy(1, ObstacleKind.SWITCH, 580);
    }

    @Test
    void authorityPassesASwitchOnlyOnceItIsDetected() {
        zone.enter(1, TO_RIGHT, 800);
        zone.setRoute(1, TO_RIGHT);

        zone.run(3.6);
        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        zone.run(0.4);
        zone.assertClearRoad(1);
        assertThat(zone.notes.of(EventType.SWITCH_THROWN)).hasSize(1);
    }

    @Test
    void lostDetectionTakesTheAuthorityBack() {
        zone.enter(1, TO_LEFT, 800);
        zone.setRoute(1, TO_LEFT);

        zone.machines.get(0).throwTo(Lie.RIGHT);
        zone.run(0.4);

        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);
    }

    @Test
    void switchIsNotThrownUnderTheAuthorityOfASilentTrain() {
        zone.enter(1, FROM_LEFT, 800);
        zone.setRoute(1, FROM_LEFT);
        zone.wire.silence(1);
        zone.enter(2, FROM_RIGHT, 400);

        zone.setRoute(2, FROM_RIGHT);
        zone.run(600);

        assertThat(zone.lieOf(0)).isEqualTo(Lie.LEFT);
        zone.assertHeldBy(2, ObstacleKind.SWITCH, 580);
    }

    @Test
    void switchIsReleasedAsSoonAsTheSafeRearHasClearedTheFoulingPoint() {
        zone.enter(1, TO_LEFT, 900);
        zone.setRoute(1, TO_LEFT);
        zone.enter(2, TO_RIGHT, 750);

        zone.report(1, TO_LEFT, 1020 + 102.9, 10);
        zone.setRoute(2, TO_RIGHT);
        assertThat(zone.lieOf(0)).isEqualTo(Lie.LEFT);

        zone.report(1, TO_LEFT, 1020 + 103.1, 10);
        assertThat(zone.lieOf(0)).isEqualTo(Lie.UNKNOWN);

        zone.run(4);
        zone.assertClearRoad(2);
    }

    @Test
    void followerNeedsALockOfItsOwn() {
        zone.enter(1, TO_LEFT, 900);
        zone.setRoute(1, TO_LEFT);
        zone.report(1, TO_LEFT, 1110, 10);

        zone.enter(2, TO_LEFT, 800);
        zone.assertHeldBy(2, ObstacleKind.SWITCH, 1000);

        zone.setRoute(2, TO_LEFT);
        zone.assertHeldBy(2, ObstacleKind.TRAIN, 1007);
    }

    @Test
    void trainFromTheOtherBranchIsAnObstacleWhereTheRoutesJoin() {
        zone.enter(1, FROM_LEFT, 900);
        zone.setRoute(1, FROM_LEFT);
        zone.report(1, FROM_LEFT, 1203, 10);
        zone.enter(2, FROM_RIGHT, 500);

        zone.setRoute(2, FROM_RIGHT);
        zone.run(4);

        zone.assertHeldBy(2, ObstacleKind.TRAIN, 700);
    }

    @Test
    void entryOnTopOfASwitchIsRefused() {
        assertThat(zone.enter(1, TO_LEFT, 1110)).isFalse();
    }

    @Test
    void routeAskedForAnotherWayThanTheTrainsIsNotSet() {
        zone.enter(1, TO_LEFT, 800);

        zone.setRoute(1, TO_RIGHT);

        assertThat(zone.lieOf(0)).isEqualTo(Lie.LEFT);
        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);
    }

    /** Route setting queues no train that another could get ahead of, so this order is out of date. */
    @Test
    void routeIsNotSetForATrainWhoseClaimEndsFarFromTheJunction() {
        zone.enter(1, TO_LEFT, 900);
        zone.setRoute(1, TO_LEFT);
        zone.enter(2, TO_RIGHT, 750);
        zone.setRoute(2, TO_RIGHT);

        zone.report(1, TO_LEFT, 1200, 10);
        zone.run(10);

        assertThat(zone.lieOf(0)).isEqualTo(Lie.LEFT);
    }
}
