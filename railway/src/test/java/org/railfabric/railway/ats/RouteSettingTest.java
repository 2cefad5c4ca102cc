package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.FROM_LEFT;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Layouts.EAST_BY_MAIN;
import static org.railfabric.railway.Layouts.WEST_BY_LOOP;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.ats.Centre.DIRECTORY;
import static org.railfabric.railway.ats.Centre.ROUTE_SETTING;
import static org.railfabric.railway.ats.Centre.TIMETABLE;
import static org.railfabric.railway.ats.Centre.TRACKING;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.EntryCleared;
import org.railfabric.railway.telegram.Message.EntryRequest;
import org.railfabric.railway.telegram.Message.Refusal;
import org.railfabric.railway.telegram.Message.Refusals;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;

/** A train's route is wanted 523 m ahead: its reach of 383 m, and 7 s at 20 m/s. A berth is 138.9 m. */
class RouteSettingTest {
    private final Wire wire = new Wire();
    private Railway railway;
    private RouteSetting routeSetting;
    private long nowUs;

    @Test
    void routeIsAskedForOnlyWhenTheTrainIsNear() {
        commission(divergence());

        assertThat(routedAmong(seen(0, 150, 533))).isEmpty();
        assertThat(routedAmong(seen(0, 477, 1000))).isEmpty();
        assertThat(routedAmong(seen(0, 478, 1000))).containsExactly(1);
        assertThat(wire.lastTo(ZONE, SetRoute.class)).isEqualTo(new SetRoute(1, TO_RIGHT, 1020));
    }

    @Test
    void requestIsRepeatedUntilTheRouteIsSeenToBeSet() {
        commission(divergence());

        assertThat(routedAmong(seen(0, 600, 1000))).containsExactly(1);
        assertThat(routedAmong(seen(0, 620, 1000))).containsExactly(1);
        assertThat(routedAmong(seen(0, 640, 1023))).isEmpty();
    }

    @Test
    void onlyTheFirstInLineIsRouted() {
        commission(divergence());

        assertThat(routedAmong(seen(0, 600, 697), seen(1, 800, 1000))).containsExactly(2);
    }

    @Test
    void trainThatEndsItsRunBeforeTheJunctionGetsNoRoute() {
        commission(new Service(Fixtures.junction()).trip(1, 0, TO_RIGHT, 200, 900));

        assertThat(routedAmong(seen(0, 800, 1000))).isEmpty();
    }

    @Test
    void trainGetsNoRouteBeyondItsNextStopUntilItIsAboutToLeave() {
        commission(new Service(Fixtures.junction()).trip(1, 0, TO_RIGHT, 200, 900, 1500));

        assertThat(routedAmong(seen(0, 800, 1000))).isEmpty();
        assertThat(routedAmong(Centre.sighting(railway, Centre.callingAt(0, 1), 900, 1000)))
                .isEmpty();
        assertThat(routedAmong(Centre.sighting(railway, Centre.boundFor(0, 2), 900, 1000)))
                .containsExactly(1);
    }

    @Test
    void mergeServesTheTrainThatCameFirstAndTellsTrackingWhoWaits() {
        commission(merge());
        routedAmong(seen(1, 400, 580));

        assertThat(routedAmong(seen(0, 950, 980), seen(1, 420, 580))).containsExactly(2);
        assertThat(wire.lastTo(TRACKING, Refusals.class).trains()).containsExactly(new Refusal(1, 2));
    }

    @Test
    void streamOnOneBranchCannotStarveATrainOnTheOther() {
        commission(merge());
        routedAmong(seen(0, 900, 980));
        Sighting waiting = seen(1, 550, 580);
        routedAmong(seen(0, 920, 1300), waiting);

        // The follower needs the switch as it lies, and still has to take its turn.
        assertThat(routedAmong(seen(0, 1100, 1480), waiting, seen(2, 900, 980))).isEmpty();
        assertThat(routedAmong(seen(0, 1104, 1480), waiting, seen(2, 920, 980))).containsExactly(2);
        assertThat(routedAmong(seen(0, 1400, 1780), seen(1, 704, 890), seen(2, 950, 980)))
                .containsExactly(3);
    }

    @Test
    void deadEndTakesOneTrainUntilThatHasLeftIt() {
        commission(stub());
        routedAmong(seen(0, 800, 980));
        Sighting waiting = seen(2, 950, 980);

        assertThat(routedAmong(seen(0, 1900, 2000), waiting)).isEmpty();
        assertThat(wire.lastTo(TRACKING, Refusals.class).trains()).containsExactly(new Refusal(2, 1));
        assertThat(routedAmong(seen(1, 200, 225), waiting)).containsExactly(1);
        assertThat(routedAmong(seen(1, 900, 1280), waiting)).isEmpty();
        assertThat(routedAmong(seen(1, 1124, 1500), waiting)).containsExactly(2);
    }

    @Test
    void trainMayEnterTheLineInAStubOnlyOnceTheOneThereHasLeftItsPlace() {
        commission(stub().trip(3, 900, TO_RIGHT, 200, 1500));
        routedAmong(seen(0, 800, 980));
        routeSetting.receive(TIMETABLE, new EntryRequest(4), nowUs);

        routedAmong(seen(0, 820, 1200));
        assertThat(wire.sentTo(TIMETABLE, EntryCleared.class)).isEmpty();

        routedAmong(seen(0, 1500, 1880));
        routedAmong(seen(1, 200, 225));
        assertThat(wire.sentTo(TIMETABLE, EntryCleared.class)).isEmpty();

        routedAmong(seen(1, 600, 980));
        assertThat(wire.sentTo(TIMETABLE, EntryCleared.class)).containsExactly(new EntryCleared(4));
    }

    @Test
    void trainThatIsClearedToEnterKeepsOthersOutBeforeItIsSeen() {
        commission(stub().trip(3, 900, TO_RIGHT, 200, 1500));
        routeSetting.receive(TIMETABLE, new EntryRequest(4), nowUs);
        routedAmong();
        nowUs += 60 * SECOND_US;

        assertThat(routedAmong(seen(0, 950, 980))).isEmpty();
        assertThat(wire.lastTo(TRACKING, Refusals.class).trains()).containsExactly(new Refusal(1, 3));
    }

    @Test
    void entryRequestThatIsRepeatedInANewSessionIsAnsweredAgain() {
        commission(stub().trip(3, 900, TO_RIGHT, 200, 1500));

        for (int session = 1; session <= 2; session++) {
            routeSetting.receive(TIMETABLE, new EntryRequest(4), nowUs);
            routedAmong();
            assertThat(wire.sentTo(TIMETABLE, EntryCleared.class)).containsExactly(new EntryCleared(4));
        }
    }

    @Test
    void trainsFollowEachOtherOntoSingleTrackWhileNoneWaitsAtTheOtherEnd() {
        commission(singleTrack());
        routedAmong(seen(0, 900, 980));

        assertThat(routedAmong(seen(0, 1500, 1880), seen(2, 950, 980))).contains(3);
    }

    @Test
    void trainThatWaitsForSingleTrackGoesBeforeALaterOneThatCouldFollow() {
        commission(singleTrack());
        routedAmong(seen(0, 900, 980));
        Sighting opposing = seen(1, 950, 980);
        Sighting follower = seen(2, 950, 980);
        routedAmong(seen(0, 1000, 1380), opposing);

        assertThat(routedAmong(seen(0, 1500, 1880), opposing, follower)).containsExactly(1);
        assertThat(routedAmong(seen(0, 2124, 2500), opposing, follower)).containsExactly(2);
    }

    @Test
    void deadEndStaysTakenWhileItsTrainIsOutOfSight() {
        commission(stub());
        routedAmong(seen(0, 800, 980));
        nowUs += 60 * SECOND_US;

        assertThat(routedAmong(seen(2, 950, 980))).isEmpty();
    }

    @Test
    void trainInAJunctionStillGetsItsRouteOutAfterAGapInItsSightings() {
        commission(stub());
        routedAmong(seen(0, 800, 980));
        routedAmong(seen(0, 1500, 1880));
        nowUs += 5 * SECOND_US;
        routedAmong(seen(2, 300, 683));

        assertThat(routedAmong(seen(1, 200, 225))).containsExactly(1);
    }

    @Test
    void trainWhoseClaimWasCutBackGetsNoRouteBehindOneThatEnteredAhead() {
        commission(divergence());
        routedAmong(seen(0, 477, 1000));

        assertThat(routedAmong(seen(0, 600, 697), seen(1, 800, 1000))).containsExactly(2);
    }

    private static Service divergence() {
        return new Service(Fixtures.junction()).trip(1, 0, TO_RIGHT, 150, 1500).trip(2, 100, TO_RIGHT, 150, 1500);
    }

    private static Service merge() {
        return new Service(Fixtures.junction())
                .trip(1, 0, FROM_LEFT, 200, 1900)
                .trip(2, 0, FROM_RIGHT, 200, 1500)
                .trip(3, 100, FROM_LEFT, 200, 1900);
    }

    /** Two trains come by the left branch, turn back at the end of the toe, and leave by the right. */
    private static Service stub() {
        return new Service(Fixtures.junction())
                .trip(1, 0, FROM_LEFT, 200, 1900)
                .trip(1, 300, TO_RIGHT, 200, 1500)
                .trip(2, 300, FROM_LEFT, 200, 1900)
                .trip(2, 600, TO_RIGHT, 200, 1500);
    }

    private static Service singleTrack() {
        return new Service(Layouts.singleTrack(1000))
                .trip(1, 0, EAST_BY_MAIN, 200, 2900)
                .trip(2, 0, WEST_BY_LOOP, 200, 2900)
                .trip(3, 100, EAST_BY_MAIN, 200, 2900);
    }

    private void commission(Service service) {
        railway = service.railway();
        routeSetting = new RouteSetting(railway, DIRECTORY, ROUTE_SETTING, wire);
    }

    /** The train of a trip, bound for the second call. */
    private Sighting seen(int trip, double frontM, double claimedM) {
        return Centre.sighting(railway, Centre.boundFor(trip, 1), frontM, claimedM);
    }

    /** The trains for which a route is asked, a second later. */
    private List<Integer> routedAmong(Sighting... trains) {
        nowUs += SECOND_US;
        wire.forget();
        routeSetting.receive(TRACKING, new Sightings(List.of(trains)), nowUs);
        routeSetting.step(nowUs);
        return wire.sentTo(ZONE, SetRoute.class).stream().map(SetRoute::train).toList();
    }
}
