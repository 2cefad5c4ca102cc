package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.scenario.feed.ServiceDay.Call;
import org.railfabric.scenario.feed.ServiceDay.Line;
import org.railfabric.scenario.feed.ServiceDay.Run;
import org.railfabric.scenario.feed.ServiceDay.Station;

class FeedTripsTest {
    private final TinyFeed feed = new TinyFeed();

    @Test
    void rowsAreTakenInTheOrderOfTheirSequenceAndMayPassMidnight() {
        feed.with("stop_times", TinyFeed.TIMES, "T,25:10:30,,C,100", "T,,9:05:00,A,0", "T,23:59:00,24:00:10,B,20");
        assertThat(feed.calls())
                .extracting(Call::stop, Call::arrivalS, Call::departureS)
                .containsExactly(tuple("A", 32_700, 32_700), tuple("B", 86_340, 86_410), tuple("C", 90_630, 90_630));
    }

    @Test
    void aBlankTimeIsInterpolatedByDistance() {
        feed.replace("stop_times", "07:02:00,07:03:00", ",").replace("stop_times", "07:08:00", "07:10:00");
        assertThat(feed.calls().get(1).arrivalS()).isEqualTo(TinyFeed.at(7, 2, 30));
        assertThat(feed.read().assumptions()).contains("Interpolated 1 blank time by distance.");
        assertThat(feed.read().resolutionS()).isEqualTo(60);
    }

    @Test
    void platformsAndBoardingAreasOfOneStationMakeOneCall() {
        feed.add("stops", "B1,Platform 1,,,B", "B1a,Front,,,B1", "B2,Platform 2,,,B", "D,Unserved,1,1,");
        feed.replace("stop_times", "B,2", "B1a,2")
                .replace("stop_times", "C,3", "C,4")
                .add("stop_times", "T,07:04:00,07:05:00,B2,3");
        assertThat(feed.read().stations()).extracting(Station::id).containsExactly("A", "B", "C");
        assertThat(feed.calls()).extracting(Call::repeated).containsExactly(false, true, false);
        Call call = feed.calls().get(1);
        assertThat(call.station()).isEqualTo(new Station("B", "Birch", 0, 0.01));
        assertThat(call)
                .extracting(Call::stop, Call::arrivalS, Call::departureS)
                .containsExactly("B1a", TinyFeed.at(7, 2, 0), TinyFeed.at(7, 5, 0));
        assertThat(call.distanceM()).isCloseTo(TinyFeed.STEP_M, within(0.01));
    }

    @Test
    void tripsThatGoNowhereAreCountedAndSkippedWithOneWarning() {
        ServiceDay day = feed.add("trips", "R,WK,X", "R,WK,Y")
                .add("stop_times", "X,08:00:00,08:00:00,A,1")
                .read();
        assertThat(day.tripCount()).isEqualTo(3);
        assertThat(day.runs()).extracting(Run::name).containsExactly("T");
        assertThat(day.warnings()).containsExactly("Skipped trips with fewer than two stations: 'X' and 1 more.");
    }

    @Test
    void runsAreInOrderOfDepartureThenName() {
        feed.with("trips", "route_id,service_id,trip_id,block_id", "R,WK,T,7", "R,WK,S,", "R,WK,Z,7");
        feed.add("stop_times", "S,7:00:00,,C,1", "Z,6:00:00,,C,1", "S,7:09:00,,A,2", "Z,8:00:00,,A,2");
        assertThat(feed.read().runs())
                .extracting(Run::name, Run::block)
                .containsExactly(tuple("Z", "7"), tuple("S", ""), tuple("T", "7"));
    }

    @Test
    void frequenciesRepeatThePatternUntilJustBeforeTheEnd() {
        feed.replace("stop_times", "T,07:00:00,", "T,06:59:00,");
        ServiceDay day = feed.with(
                        "frequencies", TinyFeed.FREQUENCIES, "T,23:50:00,24:10:00,600,1", "T,0:00:00,0:05:01,300,0")
                .read();
        assertThat(day.tripCount()).isEqualTo(4);
        assertThat(day.runs())
                .extracting(Run::name)
                .containsExactly("T@00:00:00", "T@00:05:00", "T@23:50:00", "T@24:00:00");
        assertThat(day.runs().get(0).calls()).extracting(Call::arrivalS).containsExactly(0, 120, 480);
        assertThat(day.runs().get(1).calls())
                .extracting(Call::arrivalS, Call::departureS)
                .containsExactly(tuple(240, 300), tuple(420, 480), tuple(780, 780));
    }

    @Test
    void namesStayUniqueWhenPeriodsOverlapOrAnIdLooksLikeADeparture() {
        feed.with("frequencies", TinyFeed.FREQUENCIES, "T,8:00:00,8:10:01,600", "T,8:10:00,8:11:00,600");
        ServiceDay day = feed.add("trips", "R,WK,T@08:00:00")
                .add("stop_times", "T@08:00:00,9:00:00,,A,1", "T@08:00:00,9:05:00,,B,2")
                .read();
        assertThat(day.runs()).extracting(Run::name).containsExactly("T@08:00:00#2", "T@08:10:00", "T@08:00:00");
        assertThat(day.warnings()).singleElement().asString().contains("overlapping", "T@08:10:00");
    }

    @ParameterizedTest
    @CsvSource({"07:02:00, 60", "07:02:30, 30", "07:02:45, 15", "07:02:06, 6", "07:02:07, 1"})
    void theResolutionIsTheStepOfTheGivenTimes(String time, int resolutionS) {
        assertThat(feed.replace("stop_times", "07:02:00", time).read().resolutionS())
                .isEqualTo(resolutionS);
    }

    @Test
    void oneOddTimeInAHundredLeavesTheResolutionAlone() {
        for (int i = 0; i < 50; i++) {
            feed.add("trips", "R,WK,X" + i).add("stop_times", "X" + i + ",8:00:00,,A,1", "X" + i + ",8:05:00,,B,2");
        }
        assertThat(feed.replace("stop_times", "07:02:00", "07:02:07").read().resolutionS())
                .isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 12, 100, 117, 300, 400, 405, 500, 600, 900, 906})
    void everyKindOfRailIsRead(int type) {
        assertThat(feed.replace("routes", "Red,1", "Red," + type).read().runs()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 7, 11, 118, 200, 406, 700, 907, 1400})
    void aFeedWithoutRailNamesTheTypeThatItHas(int type) {
        assertThat(feed.replace("routes", "Red,1", "Red," + type).error())
                .contains("no rail routes, only type " + type);
    }

    @Test
    void faultsInTripsThatAreLeftOutDoNoHarm() {
        feed.add("routes", "9,9,3")
                .add("trips", "9,BUS,X", "9,BUS,X", "R,SUN,Y")
                .add("stops", "Z,,north,,nowhere", "Z");
        feed.add("calendar", "BUS,yes", "SUN,0,0,0,0,0,0,1,20240801,20240831")
                .add("stop_times", "X,soon,,?,first", "Y,late,,Z,1");
        ServiceDay day = feed.with("frequencies", TinyFeed.FREQUENCIES, "X,1,2,0", "Y,1,2,0")
                .read();
        assertThat(day.runs()).extracting(Run::name).containsExactly("T");
        assertThat(day.assumptions()).contains("Left out 1 route other than rail.");
    }

    @Test
    void linesHaveTheBestNameAndAValidColourOrNone() {
        feed.with(
                "routes",
                "route_id,route_short_name,route_long_name,route_type,route_color",
                "S,,Shore,2,blue",
                "R,Red,Red Line,1,ff00a0",
                "U,,,0,",
                "V,Idle,,1,");
        assertThat(feed.add("trips", "U,WK,X", "S,WK,Y").read().lines())
                .containsExactly(new Line("S", "Shore", ""), new Line("R", "Red", "#FF00A0"), new Line("U", "U", ""));
    }

    @Test
    void routesAreChosenByIdElseByShortName() {
        feed.add("routes", "R2,Red,1", "G,R,1", "9,Nine,3").add("trips", "R2,WK,X", "G,WK,Y");
        assertThat(feed.only("R").read().lines()).extracting(Line::id).containsExactly("R");
        assertThat(feed.only("Red").read().lines()).extracting(Line::id).containsExactly("R", "R2");
        assertThat(feed.only("Rde").error())
                .isEqualTo("--routes: there is no route 'Rde' in routes.txt; did you mean 'Red'?");
        assertThat(feed.only("Nine").error()).startsWith("--routes: route 'Nine' is not rail but type 3 (bus)");
    }
}
