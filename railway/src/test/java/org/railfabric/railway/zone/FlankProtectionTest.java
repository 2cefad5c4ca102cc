package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Layouts.CROSSING;
import static org.railfabric.railway.Layouts.MAIN_LINE;
import static org.railfabric.railway.Layouts.OTHER_LINE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;
import org.railfabric.railway.telegram.ObstacleKind;

class FlankProtectionTest {
    private final Bench zone = new Bench(Layouts.crossover(ZONE));
    private final Neighbours zones = new Neighbours(Layouts.crossover(NEXT_ZONE));

    @Test
    void routeTurnsTheSwitchOnItsFlankAway() {
        routeMainLine(zone);

        zone.run(4);

        assertThat(List.of(zone.lieOf(0), zone.lieOf(1))).containsOnly(Lie.RIGHT);
        assertThat(zone.notes.causesOf(EventType.SWITCH_THROWN)).containsExactly("route_set", "flank_protection");
        zone.assertClearRoad(1);
    }

    @Test
    void flankSwitchThatLosesDetectionTakesTheAuthorityBack() {
        routeMainLine(zone);
        zone.run(4);

        zone.machines.get(1).throwTo(Lie.LEFT);
        zone.run(0.4);

        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);
    }

    @Test
    void parallelRoutesProtectEachOtherAndAreSetTogether() {
        routeMainLine(zone);
        zone.enter(2, OTHER_LINE, 800);

        zone.setRoute(2, OTHER_LINE);
        zone.run(4);

        zone.assertClearRoad(1);
        zone.assertClearRoad(2);
    }

    @Test
    void routeWaitsUntilItsFlankSwitchIsFree() {
        zone.enter(2, CROSSING, 950);
        zone.setRoute(2, CROSSING);
        zone.report(2, CROSSING, 1162, 10);
        routeMainLine(zone);

        zone.run(10);
        assertThat(List.of(zone.lieOf(0), zone.lieOf(1))).containsOnly(Lie.LEFT);
        zone.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        zone.report(2, CROSSING, 1164, 10);
        zone.run(4);
        zone.assertClearRoad(1);
    }

    @Test
    void authorityWaitsForTheNeighbourToProveTheFlank() {
        zones.losing = true;
        routeMainLine(zones.near);
        zones.run(10);
        assertThat(zones.near.lieOf(0)).isEqualTo(Lie.RIGHT);
        zones.near.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        // The lost request is repeated within 2 s, and the switch takes 4 s.
        zones.losing = false;
        zones.run(3.8);
        zones.near.assertHeldBy(1, ObstacleKind.SWITCH, 1000);

        zones.run(3.2);
        assertThat(zones.far.lieOf(1)).isEqualTo(Lie.RIGHT);
        zones.near.assertClearRoad(1);
    }

    @Test
    void neighbourThatLosesDetectionWithdrawsItsProof() {
        proveFlankAcrossTheBorder();

        zones.far.machines.get(1).throwTo(Lie.LEFT);
        zones.run(0.8);

        zones.near.assertHeldBy(1, ObstacleKind.SWITCH, 1000);
    }

    @Test
    void proofFromASilentNeighbourDoesNotCount() {
        proveFlankAcrossTheBorder();

        zones.near.wire.silence(NEXT_ZONE);
        zones.run(0.4);

        zones.near.assertHeldBy(1, ObstacleKind.SWITCH, 1000);
    }

    @Test
    void flankSwitchStaysHeldForASilentNeighbourUntilThatReleasesIt() {
        Bench far = zones.far;
        far.tell(ZONE, new FlankReport(List.of(new FlankRequest(7, 1, Lie.LEFT)), List.of()));
        far.wire.silence(ZONE);
        far.enter(2, OTHER_LINE, 800);

        far.setRoute(2, OTHER_LINE);
        far.run(600);
        assertThat(far.lieOf(1)).isEqualTo(Lie.LEFT);

        far.tell(ZONE, new FlankReport(List.of(), List.of()));
        far.run(4);
        assertThat(far.lieOf(1)).isEqualTo(Lie.RIGHT);
    }

    @Test
    void flankIsReleasedOnceTheSafeRearHasClearedTheSwitchThatItProtects() {
        proveFlankAcrossTheBorder();

        zones.near.report(1, MAIN_LINE, 1122.9, 10);
        zones.run(0.2);
        assertThat(zones.far.wire.lastTo(ZONE, FlankReport.class).proven()).hasSize(1);

        zones.near.report(1, MAIN_LINE, 1123.1, 10);
        zones.run(0.2);
        assertThat(zones.far.wire.lastTo(ZONE, FlankReport.class).proven()).isEmpty();
    }

    @Test
    void proofForAnEarlierRouteDoesNotCountForTheNext() {
        proveFlankAcrossTheBorder();
        zones.losing = true;
        zones.near.report(1, MAIN_LINE, 1300, 10);
        zones.near.enter(2, MAIN_LINE, 800);

        zones.near.setRoute(2, MAIN_LINE);
        zones.run(10);

        zones.near.assertHeldBy(2, ObstacleKind.SWITCH, 1000);
    }

    private void proveFlankAcrossTheBorder() {
        routeMainLine(zones.near);
        zones.run(6);
        zones.near.assertClearRoad(1);
    }

    private static void routeMainLine(Bench zone) {
        zone.enter(1, MAIN_LINE, 800);
        zone.setRoute(1, MAIN_LINE);
    }
}
