package org.railfabric.railway.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.TO_LEFT;
import static org.railfabric.railway.Fixtures.ZONE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Profile;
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

    private double move(double distanceM) {
        return body.move(distanceM, (balise, sinceM) -> readings.add(new Cab.BaliseReading(balise, sinceM)));
    }
}
