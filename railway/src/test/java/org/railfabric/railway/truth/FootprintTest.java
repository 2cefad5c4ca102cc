package org.railfabric.railway.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.ZONE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.onboard.Cab;
import org.railfabric.railway.truth.Truth.SwitchLie;

class FootprintTest {
    private final Atlas atlas = Fixtures.junction();
    private final Footprint body = new Footprint(atlas, 100, atlas.route(TO_LEFT), 940);
    private final List<Cab.BaliseReading> readings = new ArrayList<>();

    @Test
    void bodyFollowsTheSwitchAsItLiesAndNotTheRoute() {
        body.learn(new SwitchLie(0, Lie.RIGHT));

        move(90);

        assertThat(body.legIds()).containsExactly(0, 5);
        assertThat(body.frontOffsetM()).isEqualTo(570);
        assertThat(body.rearOffsetM()).isEqualTo(930);
        assertThat(body.frontOn(atlas.route(TO_LEFT))).isNaN();
    }

    @Test
    void legIsLeftOnlyWhenTheRearHasCleared() {
        move(159);
        assertThat(body.legIds()).containsExactly(0, 2);

        move(2);
        assertThat(body.legIds()).containsExactly(2);
    }

    @Test
    void eachBaliseIsReadOnceWithTheDistanceRunSince() {
        move(10);
        move(220);

        assertThat(readings)
                .containsExactly(
                        new Cab.BaliseReading(9, 0), new Cab.BaliseReading(100, 120), new Cab.BaliseReading(101, 20));
    }

    @Test
    void bufferStopsEndAMovementInEitherDirection() {
        assertThat(move(5000)).isEqualTo(1060);
        assertThat(move(-5000)).isEqualTo(-1900);
        assertThat(body.rearM()).isZero();
    }

    @Test
    void turningRoundAcrossANodeSwapsTheEndsAndMovesNothing() {
        move(90);

        body.turnRound();

        assertThat(body.legIds()).containsExactly(3, 1);
        assertThat(body.frontOffsetM()).isEqualTo(930);
        assertThat(body.rearOffsetM()).isEqualTo(30);
    }

    @Test
    void gradientIsTheMeanUnderTheWholeBody() {
        List<Edge> edges = List.of(
                Fixtures.edge(0, 0, 1, 500, ZONE, Profile.constant(0.01)),
                Fixtures.edge(1, 2, 1, 500, ZONE, Profile.constant(0.03)));
        Atlas summit = new Atlas(edges, List.of(), List.of(), List.of(List.of(0, 3)));

        assertThat(new Footprint(summit, 100, summit.route(0), 540).gradient())
                .isCloseTo(0.6 * 0.01 - 0.4 * 0.03, within(1e-12));
    }

    @Test
    void everySwitchOfALadderIsLookedAtWhicheverWayTheFirstLies() {
        Footprint train = onLadder();

        assertThat(train.facingSwitchesWithin(0.9)).isEmpty();
        assertThat(train.facingSwitchesWithin(2.9)).extracting(Switch::id).containsExactly(0);
        assertThat(train.facingSwitchesWithin(3.1)).extracting(Switch::id).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void bodyPassesSeveralSwitchesInOneMove() {
        Footprint train = onLadder();
        train.learn(new SwitchLie(0, Lie.RIGHT));
        train.learn(new SwitchLie(1, Lie.RIGHT));

        train.move(4, (balise, sinceM) -> {});

        assertThat(train.legIds()).containsExactly(0, 4, 8);
        assertThat(train.frontM()).isEqualTo(1);
    }

    @Test
    void trainThatRollsBackOverATrailingSwitchTakesTheBranchThatItCameBy() {
        Footprint train = new Footprint(atlas, 100, atlas.route(Fixtures.FROM_RIGHT), 590);
        train.move(111, (balise, sinceM) -> {});
        assertThat(train.legIds()).containsExactly(1);

        train.move(-3, (balise, sinceM) -> {});

        assertThat(train.legIds()).containsExactly(4, 1);
        assertThat(train.rearOffsetM()).isEqualTo(598);
    }

    /** A metre short of switch 0, whose right branch comes to switch 1 after two more. */
    private static Footprint onLadder() {
        Atlas ladder = new Atlas(
                List.of(
                        Fixtures.edge(0, 0, 1, 500, ZONE),
                        Fixtures.edge(1, 1, 2, 500, ZONE),
                        Fixtures.edge(2, 1, 3, 2, ZONE),
                        Fixtures.edge(3, 3, 4, 500, ZONE),
                        Fixtures.edge(4, 3, 5, 500, ZONE)),
                List.of(Layouts.turnout(0, 1, 0, 1, 2, ZONE), Layouts.turnout(1, 3, 2, 3, 4, ZONE)),
                List.of(),
                List.of(List.of(0, 2)));
        return new Footprint(ladder, 100, ladder.route(0), 499);
    }

    private double move(double distanceM) {
        return body.move(distanceM, (balise, sinceM) -> readings.add(new Cab.BaliseReading(balise, sinceM)));
    }
}
