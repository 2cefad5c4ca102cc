package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Layouts.CROSSING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.ObstacleKind;

class JunctionAtBorderTest {
    @Test
    void zoneOfASwitchOwnsTheTrackThatFoulsIt() {
        assertThat(Layouts.crossover(NEXT_ZONE).route(CROSSING).spans())
                .containsExactly(new Route.Span(ZONE, 0, 1040), new Route.Span(NEXT_ZONE, 1040, 2060));
    }

    @Test
    void switchBeyondTheBorderIsPassedOnlyOnceItsOwnZoneHasLockedIt() {
        Neighbours zones = new Neighbours(Layouts.crossover(NEXT_ZONE));
        zones.near.enter(1, CROSSING, 800);

        zones.near.setRoute(1, CROSSING);
        zones.run(2);
        zones.near.assertHeldBy(1, ObstacleKind.SWITCH, 1040);

        zones.far.setRoute(1, CROSSING);
        zones.run(2);
        zones.near.assertClearRoad(1);
    }

    @Test
    void trainCrossesOverIntoTheNextZone() {
        Neighbours zones = new Neighbours(Layouts.crossover(NEXT_ZONE));
        zones.near.enter(1, CROSSING, 800);

        assertThat(zones.drive(1, CROSSING, 800, 1500)).isEqualTo(1500);
        assertThat(zones.responsibleFor(1)).isSameAs(zones.far);
    }

    /** Over the shorter, the claim reaches the second border before the rear has left the first. */
    @ParameterizedTest
    @ValueSource(doubles = {200, 1000})
    void trainThatLeavesAZoneIsTakenBackFurtherOn(double awayM) {
        Neighbours zones = new Neighbours(Layouts.excursion(awayM));
        zones.near.enter(1, UP, 800);

        assertThat(zones.drive(1, UP, 800, 1400 + awayM)).isEqualTo(1400 + awayM);
        assertThat(zones.far.notes.of(EventType.ZONE_HANDOVER)).hasSize(1);
        assertThat(zones.near.notes.of(EventType.ZONE_HANDOVER)).hasSize(1);
    }

    @Test
    void trainThatComesBackToAZoneIsHeldByOneThatStandsThere() {
        Neighbours zones = new Neighbours(Layouts.excursion(200));
        zones.near.enter(1, UP, 800);
        zones.near.enter(2, UP, 1350);

        assertThat(zones.drive(1, UP, 800, 2000)).isEqualTo(1350 - 103 - 25 - 1);
    }
}
