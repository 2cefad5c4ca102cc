package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;

import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.LoggedOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.ObstacleKind;

class MovingBlockTest {
    private static final int LEADER = 1;
    private static final int FOLLOWER = 2;

    private final Bench zone = new Bench(Fixtures.line(0));

    @Test
    void clearRoadGivesEnoughToRunFlatOutThroughADropout() {
        zone.enter(LEADER, UP, 500);

        zone.assertClearRoad(LEADER);
        assertThat(zone.authority(LEADER).endM() - 501).isGreaterThan(20 * 20 / 2 + 20 * 3);
    }

    @Test
    void authorityEndsShortOfTheBufferStop() {
        zone.enter(LEADER, UP, 2800);

        zone.assertHeldBy(LEADER, ObstacleKind.BUFFER_STOP, 3000);
    }

    @Test
    void followerIsHeldAtTheLeadersSafeRearHoweverFastThatMoves() {
        enterBoth();
        zone.assertHeldBy(FOLLOWER, ObstacleKind.TRAIN, 697);

        zone.report(LEADER, UP, 850, 20);
        zone.assertHeldBy(FOLLOWER, ObstacleKind.TRAIN, 747);
    }

    @Test
    void followerStopsShortOfASilentTrain() {
        enterBoth();
        zone.report(FOLLOWER, UP, 500, 0);
        zone.report(LEADER, UP, 850, 20);
        zone.wire.silence(LEADER);

        zone.run(600);

        zone.assertHeldBy(FOLLOWER, ObstacleKind.TRAIN, 747);
        assertThat(zone.wire.lastTo(Bench.ATS, Sightings.class).trains())
                .extracting(Sighting::silent)
                .containsExactly(true, false);
    }

    @Test
    void leaderThatRollsBackDoesNotShortenTheFollowersAuthority() {
        enterBoth();

        zone.report(LEADER, UP, 799, 0);

        zone.assertHeldBy(FOLLOWER, ObstacleKind.TRAIN, 697);
    }

    @Test
    void trainThatLogsOffFreesItsTrack() {
        enterBoth();

        zone.tell(LEADER, new LogOff());

        zone.assertClearRoad(FOLLOWER);
        assertThat(zone.wire.sentTo(LEADER, LoggedOff.class)).hasSize(1);
    }

    @Test
    void opposingTrainGetsOnlyWhatTheFirstWasNotGiven() {
        zone.enter(1, UP, 1000);
        double givenM = zone.authority(1).protectedM();

        zone.enter(2, DOWN, 1400);

        zone.assertHeldBy(2, ObstacleKind.TRAIN, 3000 - givenM);
        zone.report(1, UP, 1100, 10);
        zone.assertHeldBy(1, ObstacleKind.TRAIN, givenM);
    }

    @Test
    void entryIntoAnothersAuthorityIsRefused() {
        zone.enter(1, UP, 500);
        double givenM = zone.authority(1).protectedM();

        assertThat(zone.enter(2, UP, givenM + 102.9)).isFalse();
        assertThat(zone.enter(2, UP, givenM + 103.1)).isTrue();
    }

    @Test
    void entryWithinTheProtectionDistanceOfATrainIsRefused() {
        zone.enter(LEADER, UP, 800);

        assertThat(zone.enter(FOLLOWER, UP, 697 - 25 - 0.9)).isFalse();
        assertThat(zone.enter(FOLLOWER, UP, 697 - 25 - 1.1)).isTrue();
    }

    @Test
    void unknownTrainThatIsNotEnteringGetsNoAuthority() {
        zone.report(LEADER, UP, 800, 0, 0);

        assertThat(zone.wire.sentTo(LEADER, MovementAuthority.class)).isEmpty();
    }

    @Test
    void onlyAStandingTrainChangesEnds() {
        zone.enter(LEADER, UP, 2000);

        zone.report(LEADER, DOWN, 1100, 1);
        assertThat(zone.authority(LEADER).route()).isEqualTo(UP);

        zone.report(LEADER, DOWN, 1100, 0);
        assertThat(zone.authority(LEADER).route()).isEqualTo(DOWN);
    }

    @Test
    void shortenedAuthorityFreesItsTrackOnlyOnceTheTrainHasAcknowledgedItAndStands() {
        Bench station = new Bench(Fixtures.station());
        station.tell(DOORS, new DoorStatus(0, 0, true, false, 0));
        station.enter(1, UP, 800);
        MovementAuthority full = station.authority(1);
        station.tell(DOORS, new DoorStatus(0, 0, false, false, 0));
        station.assertHeldBy(1, ObstacleKind.PLATFORM_DOORS, 900);

        station.report(1, UP, 800, 0, full.serial());
        assertThat(station.enter(2, UP, 1150)).isFalse();

        station.report(1, UP, 800, 5);
        assertThat(station.enter(2, UP, 1150)).isFalse();
        assertThat(station.authority(1).protectedM()).isEqualTo(full.protectedM());

        station.report(1, UP, 800, 0);
        assertThat(station.enter(2, UP, 1150)).isTrue();
        assertThat(station.authority(1).protectedM()).isEqualTo(900);
    }

    private void enterBoth() {
        zone.enter(LEADER, UP, 800);
        zone.enter(FOLLOWER, UP, 500);
    }
}
