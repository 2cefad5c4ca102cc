package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.reader.ScenarioReader;

/** Whole runs of railways derived from feeds. */
class FeedRunTest {
    private static final Path EXAMPLE = Path.of("../examples/river-metro.yaml");

    @TempDir
    Path folder;

    private static Outcome example(String... settings) {
        return Outcome.on(Outcome.NODE, ScenarioReader.read(EXAMPLE, List.of(settings)));
    }

    @Test
    void undisturbedTrainsKeepTheFeedsTimesAndAreNotHeld() {
        Outcome run = example("faults=[]");

        assertThat(run.number("service.trips_started")).isEqualTo(4 * 10);
        assertThat(run.number("service.delay_s.max")).isLessThan(5);
        assertThat(run.events(EventType.TRAIN_HELD)).isEmpty();
        assertThat(run.events(EventType.TURNBACK)).isNotEmpty();
    }

    @Test
    void stallOnTheTrunkDelaysBothBranchesAndServiceRecovers() {
        Outcome run = example("ats.regulation=false");

        for (String terminus : List.of("heath", "weir")) {
            List<Double> delaysS =
                    run.arrivalsAt(terminus).stream().map(run::delayS).toList();
            assertThat(delaysS.get(0)).as(terminus).isGreaterThan(60);
            assertThat(delaysS.get(delaysS.size() - 1)).as(terminus).isLessThan(5);
        }
        assertThat(run.events(EventType.CONFLICT_FORECAST)).isNotEmpty();
    }

    @Test
    void regulationEvensOutHeadwaysAfterAStall() throws IOException {
        TestFeed feed = new TestFeed();
        List<String> stops = IntStream.range(0, 14).mapToObj(stop -> "S" + stop).toList();
        stops.forEach(stop -> feed.stop(stop, 900 * stops.indexOf(stop), 0));
        IntStream.range(0, 10).forEach(trip -> feed.trip("A", "t" + trip, 240 * trip, 100, stops));
        String yaml = feed.writeTo(folder)
                + "duration: 70min\nfaults: [{type: train-stall, train: A-T5, at: 1080s, for: 4min}]";

        Outcome on = Outcome.of(yaml);
        Outcome off = Outcome.of(yaml, "ats.regulation=false");

        // The two neighbours are held to 45 % of the 145 s left, or up to 10 s less, as no shorter hold is made.
        // That is at least 38 %, which leaves the root of 0.38² + 0.62², or 73 %.
        assertThat(unevennessS(on, "S10")).isLessThan(0.73 * unevennessS(off, "S10"));
        assertThat(off.events(EventType.TRAIN_HELD)).isEmpty();
        assertThat(on.number("service.trips_completed")).isEqualTo(10);
    }

    /** The root mean square of each headway's difference from the planned 240 s. */
    private static double unevennessS(Outcome run, String station) {
        List<Call> calls = run.arrivalsAt(station);
        return Math.sqrt(IntStream.range(1, calls.size())
                .mapToDouble(i -> Math.pow(
                        Time.seconds(calls.get(i).departureUs()
                                        - calls.get(i - 1).departureUs())
                                - 240,
                        2))
                .average()
                .orElseThrow());
    }

    @Test
    void longLineIsSharedAmongSeveralAreasAndRunsThroughThemOnTime() throws IOException {
        TestFeed feed = new TestFeed();
        List<String> stops = IntStream.range(0, 60).mapToObj(stop -> "S" + stop).toList();
        stops.forEach(stop -> feed.stop(stop, 500 * stops.indexOf(stop), 0));

        Outcome run = Outcome.of(feed.trip("A", "t", 60, 70, stops).writeTo(folder) + "duration: 75min");

        // Four stations to a zone, and five zones to an area.
        assertThat(run.number("network.zones")).isEqualTo(15);
        assertThat(run.summary().scenario().roster().all(Roster.Kind.ATS_ROUTE_SETTING))
                .hasSize(3);
        assertThat(run.number("service.trips_completed")).isEqualTo(1);
        assertThat(run.number("service.delay_s.max")).isZero();
    }

    @Test
    void earlyArrivalDoesNotTakeThePlatformFromATrainThatIsToEnterThereFirst() throws IOException {
        // The inbound trip has so much time that it is at B long before the other is due to appear there.
        String network = new TestFeed()
                .stop("A", 0, 0)
                .stop("B", 500, 0)
                .trip("L", "in", 30, 600, List.of("A", "B"))
                .trip("L", "first out", 400, 100, List.of("B", "A"))
                .trip("L", "second out", 900, 100, List.of("B", "A"))
                .writeTo(folder);

        Outcome run = Outcome.of(network + "duration: 20min");

        assertThat(run.number("service.trips_completed")).isEqualTo(3);
        assertThat(run.number("service.delay_s.max")).isZero();
    }

    @Test
    void tripPastMidnightKeepsItsOrderAndIntervals() throws IOException {
        String network = new TestFeed()
                .stop("A", 0, 0)
                .stop("B", 4000, 0)
                .stop("C", 60_000, 0)
                .call("N", "night", "A", "23:58:00")
                .call("N", "night", "B", "24:03:30")
                .call("N", "night", "C", "25:10:00")
                .writeTo(folder);

        Outcome run = Outcome.of(network + "duration: 90min", "network.gtfs.from='23:50'");

        assertThat(run.calls())
                .extracting(call -> run.planOf(call).stop().platform().station())
                .containsExactly("A", "B", "C");
        assertThat(Time.seconds(run.calls().get(0).departureUs())).isEqualTo(8 * 60);
        assertThat(Time.seconds(run.calls().get(1).departureUs())).isEqualTo(13 * 60 + 30);
        assertThat(Time.seconds(run.calls().get(2).arrivalUs())).isBetween(78 * 60.0, 80 * 60.0);
    }

    @Test
    void exportedPlanGivesTheSameRun() throws IOException {
        List<String> shorter = List.of("duration=20min");
        Path plan = Files.writeString(folder.resolve("plan.yaml"), ScenarioReader.export(EXAMPLE, shorter));

        Outcome again = Outcome.on(Outcome.NODE, ScenarioReader.read(plan, List.of()));

        assertThat(again.digest()).isEqualTo(example("duration=20min").digest());
    }

    @Test
    void displayListsTheNextTrainsSoonestFirst() {
        Outcome run = example("faults=[]", "duration=2min");
        Roster roster = run.summary().scenario().roster();
        String display = run.summary().scenario().network().sites().stream()
                .filter(site -> site.station().equals("mill"))
                .map(site -> roster.get(site.display()).name())
                .findFirst()
                .orElseThrow();

        // Mill is 100 s from Dock, and 400 s from the far ends. Only the trips that leave at 07:00 are in the run.
        assertThat(run.observations().stream()
                        .filter(Observation.Announcement.class::isInstance)
                        .map(Observation.Announcement.class::cast))
                .filteredOn(shown -> shown.display().equals(display))
                .extracting(shown -> shown.expectedUs() / Time.SECOND_US)
                .startsWith(100L, 400L);
    }
}
