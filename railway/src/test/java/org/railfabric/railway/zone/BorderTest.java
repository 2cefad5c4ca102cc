package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.telegram.Message.NO_TRAIN;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message.BorderReport;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.Handover;
import org.railfabric.railway.telegram.Message.SharedTrain;
import org.railfabric.railway.telegram.ObstacleKind;

/** One side of a border, with the test as the neighbour. */
class BorderTest {
    private final Bench zone = new Bench(Fixtures.twoZones());

    @BeforeEach
    void proveDoorsLocked() {
        zone.tell(DOORS, new DoorStatus(0, 0, true, false, 0));
    }

    @Test
    void authorityCrossesTheBorderOnlyAsFarAsTheNeighbourGrants() {
        zone.enter(1, UP, 750);
        zone.assertHeldBy(1, ObstacleKind.ZONE_BORDER, 1000);

        grant(true);
        zone.assertHeldBy(1, ObstacleKind.TRAIN, 1080);
    }

    @Test
    void authorityFallsBackToTheBorderWhenTheNeighbourFallsSilent() {
        zone.enter(1, UP, 750);
        grant(true);

        zone.wire.silence(NEXT_ZONE);
        zone.run(5);

        assertThat(zone.authority(1).endM()).isEqualTo(1000 - Fixtures.DESIGN.protectionM());
        assertThat(zone.authority(1).protectedM()).isEqualTo(1080);
    }

    @Test
    void grantForTrackThatWasGivenBackNeverCountsAgain() {
        zone.enter(1, UP, 750);
        grant(true);
        zone.tell(DOORS, new DoorStatus(0, 0, false, false, 0));
        zone.report(1, UP, 750, 0);
        assertThat(zone.wire.lastTo(NEXT_ZONE, BorderReport.class).trains()).isEmpty();

        zone.tell(DOORS, new DoorStatus(0, 0, true, false, 0));
        grant(true);

        zone.assertHeldBy(1, ObstacleKind.ZONE_BORDER, 1000);
    }

    @Test
    void trainIsHandedOverOnceItsFrontIsSurelyAcrossAndThenGetsNoMoreAuthorities() {
        zone.enter(1, UP, 750);
        grant(true);
        zone.report(1, UP, 1000.9, 5);
        assertThat(zone.wire.sentTo(NEXT_ZONE, Handover.class)).isEmpty();

        zone.report(1, UP, 1001.1, 5);
        zone.run(5);

        assertThat(zone.wire.sentTo(NEXT_ZONE, Handover.class))
                .containsExactly(new Handover(1, 1, zone.authority(1).serial(), Fixtures.WORKING, true, false));
    }

    @Test
    void trainIsNotHandedToAZoneThatCannotHearIt() {
        zone.enter(1, UP, 750);
        grant(false);

        zone.report(1, UP, 1020, 5);

        assertThat(zone.wire.sentTo(NEXT_ZONE, Handover.class)).isEmpty();
    }

    @Test
    void trackGrantedToASilentNeighbourStaysTakenUntilItIsGivenBack() {
        zone.tell(
                NEXT_ZONE,
                new BorderReport(
                        0,
                        List.of(new SharedTrain(
                                1,
                                DOWN,
                                0,
                                true,
                                true,
                                800,
                                900,
                                1000,
                                1400,
                                ObstacleKind.ZONE_BORDER,
                                NO_TRAIN,
                                false,
                                false,
                                Condition.ORDINARY))));
        zone.wire.silence(NEXT_ZONE);
        zone.run(600);
        zone.enter(2, UP, 400);
        zone.assertHeldBy(2, ObstacleKind.TRAIN, 600);

        zone.tell(NEXT_ZONE, new BorderReport(0, List.of()));

        zone.assertClearRoad(2);
    }

    private void grant(boolean inContact) {
        zone.tell(
                NEXT_ZONE,
                new BorderReport(
                        0,
                        List.of(new SharedTrain(
                                1,
                                UP,
                                0,
                                false,
                                inContact,
                                647,
                                751,
                                1080,
                                1080,
                                ObstacleKind.TRAIN,
                                2,
                                false,
                                false,
                                Condition.ORDINARY))));
    }
}
