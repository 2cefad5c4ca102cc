package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railfabric.railway.Time;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.NetworkCounts;

/** What track a timetable gives. Stops lie on the equator, 1,112 m apart in the order of their letters. */
class DerivedTrackTest {
    @TempDir
    Path folder;

    private final List<String> trips = new ArrayList<>(List.of("route_id,service_id,trip_id,block_id"));
    private final List<String> times =
            new ArrayList<>(List.of("trip_id,arrival_time,departure_time,stop_id,stop_sequence"));

    /** Calls are given as a stop and the seconds after 07:00, as in A0 or B100-130. The route is the name's first letter. */
    private void trip(String name, String block, String calls) {
        trips.add(name.charAt(0) + ",daily," + name + "," + block);
        for (String call : calls.split(" ")) {
            String[] seconds = call.substring(1).split("-");
            times.add(String.join(
                    ",",
                    name,
                    clock(seconds[0]),
                    clock(seconds[seconds.length - 1]),
                    call.substring(0, 1),
                    String.valueOf(times.size())));
        }
    }

    private void trip(String name, String calls) {
        trip(name, "", calls);
    }

    private static String clock(String seconds) {
        return Words.clock((7 * 3600 + Long.parseLong(seconds)) * Time.SECOND_US);
    }

    private Scenario read(String... settings) throws IOException {
        Files.write(folder.resolve("trips.txt"), trips);
        Files.write(folder.resolve("stop_times.txt"), times);
        Files.writeString(
                folder.resolve("routes.txt"),
                "route_id,route_short_name,route_type,route_color\nx,X,1,FF0000\ny,Y,1,\n");
        Files.writeString(folder.resolve("calendar_dates.txt"), "service_id,date,exception_type\ndaily,20300109,1\n");
        Files.writeString(
                folder.resolve("stops.txt"),
                "stop_id,stop_name,stop_lat,stop_lon\nA,Alder,0,1.00\nB,Birch,0,1.01\nC,Cedar,0,1.02\nD,Deal,0,1.03\nE,Elm,0.01,1.02\n");
        return ScenarioReader.read(folder, List.of(settings));
    }

    private static Trip named(Scenario scenario, String name) {
        return scenario.trips().stream()
                .filter(trip -> trip.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> platformsOf(Scenario scenario, String trip) {
        return named(scenario, trip).pattern().calls().stream()
                .map(call -> call.stop().platform().name())
                .toList();
    }

    private static List<String> stationsPassedBy(Scenario scenario, String trip) {
        return named(scenario, trip).pattern().firstStage().route().stops().stream()
                .map(stop -> stop.platform().station())
                .toList();
    }

    @Test
    void routesOverOneTrunkShareItsPlatformsAndTheirClashIsListed() throws IOException {
        trip("x1", "A0 B120 C240 D360");
        trip("y1", "A10 B130 C250 E370");

        Scenario scenario = read();

        assertThat(platformsOf(scenario, "y1").subList(1, 3))
                .isEqualTo(platformsOf(scenario, "x1").subList(1, 3));
        assertThat(scenario.remarks().clashes())
                .anyMatch(clash -> clash.startsWith("platform B:P1: y1 is due there before it is clear of x1"));
    }

    @Test
    void stopsLieAsFarApartAsTheirCoordinatesSay() throws IOException {
        trip("x1", "A0 B120 C240 D360");

        List<StoppingPattern.Call> calls = named(read(), "x1").pattern().calls();

        assertThat(calls.get(2).stop().atM() - calls.get(1).stop().atM()).isCloseTo(1112, within(1.0));
    }

    @Test
    void expressThatOvertakesHasItsOwnTrack() throws IOException {
        trip("x1", "A0 B150 C300 D450");
        trip("y1", "A100 D350");

        assertThat(stationsPassedBy(read(), "y1")).containsExactly("A", "D");
    }

    @Test
    void expressThatKeepsItsPlaceRunsThroughTheStations() throws IOException {
        trip("x1", "A0 B150 C300 D450");
        trip("y1", "A400 D650");

        assertThat(stationsPassedBy(read(), "y1")).containsExactly("A", "B", "C", "D");
    }

    @Test
    void trainThatIsOvertakenAtAStationGetsASecondPlatform() throws IOException {
        trip("x1", "A0 B120-400 C520");
        trip("y1", "A120 B240 C360");

        Scenario scenario = read();

        assertThat(platformsOf(scenario, "x1").get(1))
                .isNotEqualTo(platformsOf(scenario, "y1").get(1));
        assertThat(scenario.remarks().clashes()).isEmpty();
    }

    @Test
    void terminusHasAPlatformForEachTrainThatLaysOverThereAtOnce() throws IOException {
        trip("x1", "A0 B120");
        trip("x2", "A200 B320");
        trip("x3", "B600 A720");
        trip("x4", "B800 A920");

        Scenario scenario = read();

        assertThat(named(scenario, "x1").next()).isEqualTo(named(scenario, "x3").id());
        assertThat(named(scenario, "x2").ending()).isEqualTo(Ending.AT_PLATFORM);
        assertThat(platformsOf(scenario, "x1").get(1))
                .isNotEqualTo(platformsOf(scenario, "x2").get(1));
    }

    @Test
    void shortWorkingTurnsInASidingOffTheThroughTracks() throws IOException {
        trip("x1", "A0 B120 C240");
        trip("x2", "C0 B120 A240");
        trip("x3", "A300 B420");
        trip("x4", "B800 A920");

        Scenario scenario = read();

        assertThat(named(scenario, "x3").ending()).isEqualTo(Ending.IN_SIDING);
        assertThat(platformsOf(scenario, "x3").get(1))
                .isEqualTo(platformsOf(scenario, "x1").get(1));
        assertThat(platformsOf(scenario, "x4").get(0))
                .isEqualTo(platformsOf(scenario, "x2").get(1));
    }

    @Test
    void blockDecidesWhichTripATrainGoesOnTo() throws IOException {
        trip("x1", "one", "A0 B120");
        trip("x2", "two", "B300 A420");
        trip("y1", "one", "B600 C720");

        Scenario scenario = read();

        assertThat(named(scenario, "y1").train())
                .isEqualTo(named(scenario, "x1").train());
        assertThat(named(scenario, "x2").entersService()).isTrue();
    }

    @Test
    void trainOnACircleGoesRoundAgainTheSameWay() throws IOException {
        trip("x1", "B0 C120 E240 B400");
        trip("x2", "B430 C550 E670 B830");

        Scenario scenario = read();

        assertThat(named(scenario, "x1").next()).isEqualTo(named(scenario, "x2").id());
        assertThat(named(scenario, "x2").pattern().origin().stop().platform())
                .isEqualTo(named(scenario, "x1").pattern().terminus().stop().platform());
        assertThat(scenario.railway().atlas().switches()).isEmpty();
    }

    @Test
    void topSpeedIsRaisedToWhatTheTimetableNeedsUnlessItIsSet() throws IOException {
        // 3,336 m in 150 s is 80 km/h on average, from a stand to a stand.
        trip("x1", "A1 D151");

        assertThat(read().railway().train().maxSpeedMs() * 3.6).isBetween(100.0, 160.0);
        assertThat(read().remarks().clashes()).isEmpty();
        Scenario slow = read("train.max_speed=60km/h");
        assertThat(slow.railway().train().maxSpeedMs() * 3.6).isCloseTo(60, within(1e-9));
        assertThat(slow.remarks().clashes()).singleElement().asString().contains("x1 allows 150 s");
    }

    @Test
    void countsAreForTheWholeDateAndDrawingDataIsKept() throws IOException {
        trip("x1", "A0 B120");
        trip("y1", "C30000 D30120");

        Scenario scenario = read();

        assertThat(scenario.trips()).hasSize(1);
        assertThat(NetworkCounts.of(scenario)).containsEntry("trips", 2).containsEntry("stations", 4);
        assertThat(scenario.network().stations()).contains(new Network.Station("B", "Birch", 0, 1.01));
        assertThat(scenario.network().lines().get(0).colour()).isEqualTo("#FF0000");
    }

    @Test
    void runWithNoTripsSaysWhenThereAreSome() {
        trip("x1", "A30000 B30120");

        assertThatThrownBy(this::read)
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("they leave from 15:20:00 to 15:20:00");
    }
}
