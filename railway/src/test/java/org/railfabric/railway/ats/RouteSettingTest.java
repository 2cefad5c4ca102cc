package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Message.Working;
import org.railfabric.railway.telegram.Message.Workings;

class RouteSettingTest {
    private static final int PEER = 110;

    private final Wire wire = new Wire();
    private final RouteSetting routeSetting = new RouteSetting(Fixtures.railway(Fixtures.junction()), wire);
    private long nowUs;

    @Test
    void routeIsAskedForOnlyWhenTheTrainIsNear() {
        assertThat(routedAmong(seen(1, TO_RIGHT, 150, 0))).isEmpty();
        assertThat(routedAmong(seen(1, TO_RIGHT, 600, 0))).containsExactly(1);
        assertThat(wire.lastTo(ZONE, SetRoute.class).working()).isEqualTo(new Working(1, TO_RIGHT, 1020));
    }

    @Test
    void requestIsRepeatedUntilTheRouteIsSeenToBeSet() {
        assertThat(routedAmong(seen(1, TO_RIGHT, 600, 0))).containsExactly(1);
        assertThat(routedAmong(seen(1, TO_RIGHT, 620, 0))).containsExactly(1);
        assertThat(routedAmong(seen(1, TO_RIGHT, 640, 1020))).isEmpty();
    }

    @Test
    void onlyTheFirstInLineIsRouted() {
        assertThat(routedAmong(seen(1, TO_RIGHT, 600, 0), seen(2, TO_RIGHT, 800, 0)))
                .containsExactly(2);
    }

    @Test
    void deadEndTakesOneTrainUntilThatHasItsRouteOut() {
        routedAmong(seen(1, TO_RIGHT, 800, 0));
        Sighting waiting = seen(2, TO_RIGHT, 900, 0);

        assertThat(routedAmong(seen(1, TO_RIGHT, 1500, 1020), waiting)).isEmpty();
        assertThat(routedAmong(seen(1, FROM_RIGHT, 200, 0), waiting)).doesNotContain(2);
        assertThat(routedAmong(seen(1, FROM_RIGHT, 200, 600), waiting)).containsExactly(2);
    }

    @Test
    void deadEndStaysTakenWhileItsTrainIsOutOfSight() {
        routedAmong(seen(1, TO_RIGHT, 800, 0));
        nowUs += 60 * SECOND_US;

        assertThat(routedAmong(seen(2, TO_RIGHT, 900, 0))).isEmpty();
    }

    @Test
    void trainThatEndsItsRunBeforeTheJunctionGetsNoRoute() {
        routeSetting.receive(PEER, new Workings(List.of(new Working(1, TO_RIGHT, 900))), 0);
        routeSetting.receive(PEER, new Sightings(List.of(seen(1, TO_RIGHT, 800, 0))), 0);

        routeSetting.step(0);

        assertThat(wire.sentTo(ZONE, SetRoute.class)).isEmpty();
    }

    private static Sighting seen(int train, int route, double frontM, double routedToM) {
        return new Sighting(train, route, frontM, routedToM, false);
    }

    /** The trains for which a route is asked, when each is to run to the end of the route that it is on. */
    private List<Integer> routedAmong(Sighting... trains) {
        nowUs += SECOND_US;
        wire.forget();
        routeSetting.receive(
                PEER,
                new Workings(Stream.of(trains)
                        .map(train -> new Working(train.train(), train.route(), 1600))
                        .toList()),
                nowUs);
        routeSetting.receive(PEER, new Sightings(List.of(trains)), nowUs);
        routeSetting.step(nowUs);
        return wire.sentTo(ZONE, SetRoute.class).stream()
                .map(order -> order.working().train())
                .toList();
    }
}
