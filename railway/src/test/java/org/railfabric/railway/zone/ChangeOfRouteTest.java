package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.FROM_LEFT;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.ZONE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.telegram.ObstacleKind;

class ChangeOfRouteTest {
    private static final int BRANCH_ONLY = 2;

    private final Bench zone = new Bench(Fixtures.junction());

    @Test
    void standingTrainTakesAnotherRouteAheadAndLosesTheOneThatWasSet() {
        zone.enter(1, TO_LEFT, 800);
        zone.setRoute(1, TO_LEFT);

        zone.report(1, TO_RIGHT, 800, 0);
        assertThat(zone.authority(1).route()).isEqualTo(TO_RIGHT);
        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        zone.setRoute(1, TO_RIGHT);
        zone.run(4);
        zone.assertClearRoad(1);
    }

    @Test
    void trainThatTurnsBackIsHeldByTheOneThatFollowedIt() {
        zone.enter(1, TO_LEFT, 800);
        zone.enter(2, TO_LEFT, 200);

        zone.report(1, FROM_LEFT, 2000 - 700, 0);

        assertThat(zone.authority(1).route()).isEqualTo(FROM_LEFT);
        // The follower's claim runs from its safe front for its reach of 382.975 m.
        zone.assertHeldBy(1, ObstacleKind.TRAIN, 2000 - 583.975);
    }

    @Test
    void movingTrainCannotChangeItsRoute() {
        zone.enter(1, TO_LEFT, 800);

        zone.report(1, TO_RIGHT, 800, 0.1);

        assertThat(zone.authority(1).route()).isEqualTo(TO_LEFT);
    }

    @Test
    void trainOnASwitchCannotChangeItsRoute() {
        zone.enter(1, TO_LEFT, 900);
        zone.setRoute(1, TO_LEFT);
        zone.report(1, TO_LEFT, 1050, 0);

        zone.report(1, FROM_LEFT, 2000 - 950, 0);

        assertThat(zone.authority(1).route()).isEqualTo(TO_LEFT);
    }

    @Test
    void switchIsNotThrownUnderATrainThatTakesARouteWhichBeginsBeyondIt() {
        Bench zone = withRouteThatBeginsOnTheBranch();
        zone.enter(1, TO_LEFT, 900);
        zone.setRoute(1, TO_LEFT);
        zone.report(1, TO_LEFT, 1090, 0);
        zone.enter(2, TO_RIGHT, 800);
        zone.setRoute(2, TO_RIGHT);

        zone.report(1, BRANCH_ONLY, 90, 0);
        zone.run(5);

        assertThat(zone.lieOf(0)).isEqualTo(Lie.LEFT);
    }

    @Test
    void entryFoulOfASwitchBehindTheRouteIsRefused() {
        assertThat(withRouteThatBeginsOnTheBranch().enter(1, BRANCH_ONLY, 110)).isFalse();
    }

    private static Bench withRouteThatBeginsOnTheBranch() {
        return new Bench(new Atlas(
                Fixtures.junctionEdges(),
                List.of(Fixtures.turnout(20, ZONE)),
                List.of(),
                List.of(List.of(0, 2), List.of(0, 5), List.of(2))));
    }
}
