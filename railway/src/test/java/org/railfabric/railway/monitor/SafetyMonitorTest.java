package org.railfabric.railway.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.FROM_LEFT;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Side;
import org.railfabric.railway.truth.Truth.PlatformDoorState;
import org.railfabric.railway.truth.Truth.SwitchLie;
import org.railfabric.railway.truth.Truth.TrainBody;

/** Each violation, first just on the safe side and then just over. */
class SafetyMonitorTest {
    private final Notes notes = new Notes();
    private Atlas atlas;
    private SafetyMonitor monitor;

    @BeforeEach
    void watchTheJunction() {
        watch(Fixtures.junction());
    }

    @Test
    void bodiesThatOverlapCollide() {
        assertQuiet(standing(TO_LEFT, 500), standing(TO_LEFT, 600.01));
        judge(standing(TO_LEFT, 500), standing(TO_LEFT, 599.99));
        assertThat(notes.causesOf(EventType.VIOLATION)).contains("collision");
        assertThat(monitor.minGapM()).isZero();
    }

    @Test
    void opposingBodiesCollide() {
        assertQuiet(standing(TO_LEFT, 500), standing(FROM_LEFT, 1499.99));
        judge(standing(TO_LEFT, 500), standing(FROM_LEFT, 1500.01));
        assertThat(notes.causesOf(EventType.VIOLATION)).contains("collision");
    }

    @Test
    void bodiesOnTwoBranchesCollideInsideTheFoulingPoint() {
        assertQuiet(standing(TO_LEFT, 1110), standing(FROM_RIGHT, 579.99));
        assertQuiet(standing(TO_LEFT, 1120.01), standing(FROM_RIGHT, 590));
        assertFinds(Violation.COLLISION, standing(TO_LEFT, 1110), standing(FROM_RIGHT, 580.01));
    }

    @Test
    void hittingTheBufferStopIsACollision() {
        assertQuiet(standing(TO_LEFT, 2000));
        assertFinds(
                Violation.COLLISION,
                new TrainBody(List.of(2), 900, 1000, 0, false, true, TO_LEFT, 2000, Side.UNKNOWN, -1, 0));
    }

    @Test
    void frontMustNotPassTheEndOfProtection() {
        assertQuiet(body(TO_LEFT, 1500, 1, false, 1500));
        assertFinds(Violation.END_OF_PROTECTION, body(TO_LEFT, 1500.01, 1, false, 1500));
    }

    @Test
    void trainWithoutAnAuthorityMustStand() {
        assertQuiet(new TrainBody(
                List.of(0), 400, 500, 0, false, false, TrainBody.NO_AUTHORITY, Double.NaN, Side.UNKNOWN, -1, 0));
        assertFinds(
                Violation.END_OF_PROTECTION,
                new TrainBody(
                        List.of(0),
                        400,
                        500,
                        0.01,
                        false,
                        false,
                        TrainBody.NO_AUTHORITY,
                        Double.NaN,
                        Side.UNKNOWN,
                        -1,
                        0));
    }

    @Test
    void trainOnTheWrongBranchIsOutsideItsProtection() {
        assertFinds(
                Violation.END_OF_PROTECTION,
                new TrainBody(List.of(2), 100, 200, 5, false, false, TO_RIGHT, 1600, Side.UNKNOWN, -1, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03})
    void overspeedBeginsPastTheDesignsWorstCase(double descent) {
        watch(Fixtures.line(-descent));
        double worstMs = (20 + 1.5) / 0.99 + 1.1 * 0.6 + 9.81 * descent * 1.3;

        assertQuiet(body(UP, 500, worstMs - 0.01, false, 900));
        assertFinds(Violation.OVERSPEED, body(UP, 500, worstMs + 0.01, false, 900));
    }

    @Test
    void limitUnderTheRearCounts() {
        watch(Fixtures.line(Fixtures.profile(0, 10, 500, 20), Profile.constant(0)));

        assertQuiet(body(UP, 600.01, 15, false, 900));
        assertFinds(Violation.OVERSPEED, body(UP, 599.99, 15, false, 900));
    }

    @Test
    void switchMustNotMoveUnderATrain() {
        monitor.observe(ZONE, new SwitchLie(0, Lie.UNKNOWN));

        assertQuiet(standing(TO_LEFT, 999.99));
        assertQuiet(standing(TO_LEFT, 1100.01));
        assertFinds(Violation.SWITCH_MOVED_UNDER_TRAIN, standing(TO_LEFT, 1099.99));
    }

    @Test
    void switchThatLiesTheOtherWayIsRunThrough() {
        assertQuiet(standing(FROM_LEFT, 1050));
        assertQuiet(standing(FROM_RIGHT, 599.99));
        assertFinds(Violation.SWITCH_RUN_THROUGH, standing(FROM_RIGHT, 600.01));
    }

    @Test
    void doorsMustNotBeOpenInMotion() {
        watch(Fixtures.station());

        assertQuiet(body(UP, 1000, 0, true, 1100));
        assertFinds(Violation.DOORS_OPEN_IN_MOTION, body(UP, 1000, 0.01, true, 1100));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void trainDoorsOpenOnlyInTheStoppingWindow(int side) {
        watch(Fixtures.station());

        assertQuiet(body(UP, 1000 + side * 0.29, 0, true, 1100));
        assertFinds(Violation.DOORS_OPEN_OFF_PLATFORM, body(UP, 1000 + side * 0.31, 0, true, 1100));
    }

    @Test
    void platformDoorsNeedAStandingTrain() {
        watch(Fixtures.station());
        monitor.observe(DOORS, new PlatformDoorState(0, true));

        assertQuiet(standing(UP, 1000));
        assertFinds(Violation.DOORS_OPEN_OFF_PLATFORM);
        assertThat(notes.of(EventType.VIOLATION).get(0).entity()).isEqualTo(DOORS);
    }

    @Test
    void opposingAuthoritiesMayMeetButNotOverlap() {
        assertQuiet(body(TO_LEFT, 500, 0, false, 1200), body(FROM_LEFT, 300, 0, false, 800));
        assertFinds(
                Violation.OVERLAPPING_AUTHORITIES,
                body(TO_LEFT, 500, 0, false, 1200.01),
                body(FROM_LEFT, 300, 0, false, 800));
    }

    @Test
    void authorityMustNotReachIntoTheTrainAhead() {
        assertQuiet(body(TO_LEFT, 500, 0, false, 700), standing(TO_LEFT, 800));
        assertFinds(Violation.OVERLAPPING_AUTHORITIES, body(TO_LEFT, 500, 0, false, 700.01), standing(TO_LEFT, 800));
    }

    @Test
    void aCouplingTrainsAuthorityMayCoverItsPartnerButItsBodyMayNot() {
        assertQuiet(with(body(TO_LEFT, 699, 0, false, 825), Side.UNKNOWN, 1), standing(TO_LEFT, 800));
        assertFinds(
                Violation.COLLISION,
                with(body(TO_LEFT, 700.1, 0, false, 825), Side.UNKNOWN, 1),
                standing(TO_LEFT, 800));
    }

    @Test
    void doorsMustOpenOnThePlatformsSide() {
        watch(Fixtures.station());

        assertQuiet(with(body(0, 1000, 0, true, 1001), Side.LEFT, -1));
        assertFinds(Violation.DOORS_OPEN_OFF_PLATFORM, with(body(0, 1000, 0, true, 1001), Side.RIGHT, -1));
    }

    private static TrainBody with(TrainBody body, Side side, int partner) {
        return new TrainBody(
                body.legs(),
                body.rearM(),
                body.frontM(),
                0,
                body.doorsOpen(),
                false,
                body.route(),
                body.protectedM(),
                side,
                partner,
                0);
    }

    @Test
    void violationIsReportedOnceEachTimeThatItBegins() {
        TrainBody overrun = body(TO_LEFT, 501, 0, false, 500);

        judge(overrun);
        judge(overrun);
        judge(standing(TO_LEFT, 501));
        judge(overrun);

        assertThat(notes.of(EventType.VIOLATION)).hasSize(2);
    }

    @Test
    void gapIsMeasuredAcrossANodeAlongTheSwitchAsItLies() {
        judge(standing(TO_RIGHT, 900), standing(TO_RIGHT, 1150));
        assertThat(monitor.minGapM()).isInfinite();

        monitor.observe(ZONE, new SwitchLie(0, Lie.RIGHT));
        judge(standing(TO_RIGHT, 900), standing(TO_RIGHT, 1150));
        judge(standing(TO_RIGHT, 900), standing(TO_RIGHT, 1400));
        assertThat(monitor.minGapM()).isEqualTo(150);
    }

    private void watch(Atlas layout) {
        atlas = layout;
        monitor = new SafetyMonitor(Fixtures.railway(layout), notes);
    }

    private TrainBody standing(int route, double frontM) {
        return body(route, frontM, 0, false, frontM + 0.001);
    }

    private TrainBody body(int routeId, double frontM, double speedMs, boolean doorsOpen, double protectedM) {
        Route route = atlas.route(routeId);
        int first = route.legIndexAt(frontM - 100);
        int last = route.legIndexAt(frontM);
        List<Integer> legs = IntStream.rangeClosed(first, last)
                .mapToObj(index -> route.leg(index).id())
                .toList();
        return new TrainBody(
                legs,
                frontM - 100 - route.startM(first),
                frontM - route.startM(last),
                speedMs,
                doorsOpen,
                false,
                routeId,
                protectedM,
                Side.UNKNOWN,
                -1,
                0);
    }

    private void judge(TrainBody... trains) {
        for (int address = 0; address < trains.length; address++) {
            monitor.observe(address, trains[address]);
        }
        monitor.judge();
    }

    private void assertQuiet(TrainBody... trains) {
        judge(trains);
        assertThat(notes.of(EventType.VIOLATION)).isEmpty();
    }

    private void assertFinds(Violation kind, TrainBody... trains) {
        judge(trains);
        assertThat(notes.causesOf(EventType.VIOLATION)).containsExactly(kind.label());
    }
}
