package org.railfabric.railway.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;

class AtlasTest {
    private final Atlas junction = Fixtures.junction();

    @Test
    void downRouteMirrorsLimitsGradientsAndBalises() {
        Route down = Fixtures.line(Fixtures.profile(0, 20, 1000, 10), Fixtures.profile(0, 0.01, 500, -0.03))
                .route(DOWN);

        assertThat(down.speedLimitsMs().at(1999)).isEqualTo(10);
        assertThat(down.speedLimitsMs().at(2001)).isEqualTo(20);
        assertThat(down.slopes().heightM(3000)).isCloseTo(2500 * 0.03 - 500 * 0.01, within(1e-9));
        assertThat(down.steepestDescent()).isEqualTo(0.01);
        assertThat(down.balises()).startsWith(new Balise(29, 50), new Balise(28, 150));
    }

    @ParameterizedTest
    @CsvSource({"0, LEFT, 1000, 1020", "1, RIGHT, 1000, 1020", "2, LEFT, 980, 1000", "3, RIGHT, 580, 600"})
    void routeNeedsItsSwitchFromTheNodeToTheFoulingPoint(int route, Lie lie, double fromM, double toM) {
        assertThat(junction.route(route).passages())
                .containsExactly(new Route.Passage(
                        List.of(new Setting(junction.switches().get(0), lie)), route < 2, fromM, toM));
    }

    @Test
    void positionsCarryOverOnlyWhereRoutesShareTrack() {
        Route inwards = junction.route(FROM_RIGHT);

        assertThat(inwards.positionOf(junction.route(TO_RIGHT), 1100)).isEqualTo(500);
        assertThat(inwards.positionOf(junction.route(TO_LEFT), 300)).isEqualTo(1300);
        assertThat(inwards.positionOf(junction.route(TO_LEFT), 1100)).isNaN();
    }

    @Test
    void facingSwitchLeadsAsItLiesAndABufferStopNowhere() {
        assertThat(junction.next(junction.leg(0), Lie.LEFT)).isSameAs(junction.leg(2));
        assertThat(junction.next(junction.leg(0), Lie.RIGHT)).isSameAs(junction.leg(5));
        assertThat(junction.next(junction.leg(2), Lie.LEFT)).isNull();
        assertThat(junction.facingSwitch(junction.leg(3))).isNull();
    }

    @Test
    void routeIsCutIntoSpansAtZoneBordersOnly() {
        Atlas atlas = Fixtures.twoZones();

        assertThat(junction.route(TO_LEFT).spans()).containsExactly(new Route.Span(ZONE, 0, 2000));
        assertThat(atlas.route(DOWN).spans())
                .containsExactly(new Route.Span(NEXT_ZONE, 0, 1000), new Route.Span(ZONE, 1000, 2000));
        assertThat(atlas.neighboursOf(ZONE)).containsExactly(NEXT_ZONE);
    }

    @Test
    void platformIsServedInOneDirection() {
        assertThat(Fixtures.station().route(UP).stops())
                .extracting(Route.Stop::atM)
                .containsExactly(1000.0);
        assertThat(Fixtures.station().route(DOWN).stops()).isEmpty();
    }

    @Test
    void threeEdgesWithoutASwitchAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Atlas(Fixtures.junctionEdges(), List.of(), List.of(), List.of()))
                .withMessageContaining("node 1");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 7", "0, 1, 1", "0, 0, 2"})
    void switchThatDoesNotNameTheThreeEdgesAtItsNodeIsRefused(int toe, int left, int right) {
        Switch turnout = new Switch(0, "W1", 1, toe, left, right, 20, ZONE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Atlas(Fixtures.junctionEdges(), List.of(turnout), List.of(), List.of()))
                .withMessageContaining("node 1");
    }

    @ParameterizedTest
    @CsvSource({"3, 5", "0, 1", "0, 3", "2, 0"})
    void routeThatReversesOrJumpsIsRefused(int firstLeg, int secondLeg) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> junctionWith(Fixtures.turnout(20, ZONE), List.of(firstLeg, secondLeg)))
                .withMessageContaining("route 0 has no way");
    }

    @Test
    void sameContentsHaveTheSameVersion() {
        assertThat(Fixtures.junction().version()).isEqualTo(junction.version());
    }

    @Test
    void versionChangesWithAnythingThatAControllerReliesOn() {
        Profile limit = Profile.constant(20);
        Profile level = Profile.constant(0);
        List<Balise> balise = List.of(new Balise(0, 50));

        assertThat(Stream.of(
                                Fixtures.line(limit, level, balise, List.of()),
                                Fixtures.line(Profile.constant(19), level, balise, List.of()),
                                Fixtures.line(limit, Profile.constant(0.001), balise, List.of()),
                                Fixtures.line(limit, level, List.of(new Balise(0, 50.01)), List.of()),
                                Fixtures.line(limit, level, List.of(new Balise(1, 50)), List.of()),
                                Fixtures.line(limit, level, balise, List.of(Fixtures.platform(0, 500))),
                                Fixtures.line(limit, level, balise, List.of(Fixtures.platform(0, 501))),
                                junctionWith(Fixtures.turnout(20, ZONE), List.of(0, 2)),
                                junctionWith(Fixtures.turnout(20, ZONE), List.of(0, 5)),
                                junctionWith(Fixtures.turnout(21, ZONE), List.of(0, 2)),
                                junctionWith(Fixtures.turnout(20, NEXT_ZONE), List.of(0, 2)),
                                junctionWith(new Switch(0, "W1", 1, 0, 2, 1, 20, ZONE), List.of(0, 2)))
                        .map(Atlas::version))
                .doesNotHaveDuplicates();
    }

    private static Atlas junctionWith(Switch turnout, List<Integer> route) {
        return new Atlas(Fixtures.junctionEdges(), List.of(turnout), List.of(), List.of(route));
    }
}
