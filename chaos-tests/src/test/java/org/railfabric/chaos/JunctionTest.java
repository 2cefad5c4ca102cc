package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.journal.Observation.Sample;

/** Whole runs over hand-drawn junctions. Each switch is fouled for 20 m along its branches. */
class JunctionTest {
    /** Double track of 1,200 m, which ends in a single stub of 400 m. */
    private static final String STUB = """
            duration: 12min
            network:
              plan:
                nodes: [a, b, w, end]
                buffer_stops: [a, b, end]
                edges:
                  - {name: in, from: a, to: w, length: 1200m}
                  - {name: out, from: w, to: b, length: 1200m}
                  - {name: stub, from: w, to: end, length: 400m}
                switches: [{name: W, node: w, toe: stub, left: in, right: out}]
                platforms:
                  - {name: Town in, station: Town, edge: in, from: 50m, to: 170m}
                  - {name: Town out, station: Town, edge: out, from: 1000m, to: 1120m}
                  - {name: Pier, edge: stub, from: 230m, to: 350m}
                routes:
                  - {name: down, edges: [in, stub], calls: [Town in, Pier]}
                  - {name: up, edges: [stub, out], calls: [Pier, Town out]}
                trips:
                  - {name: d1, route: down, depart: 30s, then: u1}
                  - {name: d2, route: down, depart: 60s, then: u2}
                  - {name: u1, route: up, depart: 180s}
                  - {name: u2, route: up, depart: 210s}
            """;

    /** One train reverses in a bay and joins the main line, where another passes at speed. */
    private static final String BAY = """
            duration: 8min
            network:
              plan:
                nodes: [a, w, b, c, v, end]
                buffer_stops: [a, b, c, end]
                edges:
                  - {name: west, from: a, to: w, length: 3000m, zone: %s}
                  - {name: east, from: w, to: b, length: 1200m, zone: East}
                  - {name: link, from: v, to: w, length: 60m, zone: East}
                  - {name: branch, from: c, to: v, length: 500m, zone: East}
                  - {name: bay, from: v, to: end, length: 220m, zone: East}
                switches:
                  - {name: W, node: w, toe: east, left: west, right: link}
                  - {name: V, node: v, toe: bay, left: branch, right: link}
                platforms:
                  - {name: West, edge: west, from: 50m, to: 170m}
                  - {name: East, edge: east, from: 1000m, to: 1120m}
                  - {name: Branch, edge: branch, from: 50m, to: 170m}
                  - {name: Bay, edge: bay, from: 40m, to: 160m}
                routes:
                  - {name: through, line: Through, edges: [west, east], calls: [West, East]}
                  - {name: back, line: Back, edges: [branch, bay, bay, link, east], calls: [Branch, Bay, East]}
                trips: %s
            """;

    private static final String THROUGH = "{name: through, route: through, depart: 20s}";
    private static final String BACK = "{name: back, route: back, depart: %ds}";

    @Test
    void secondTrainForAStubWaitsClearOfTheSwitchAndBothFinish() {
        Outcome run = Outcome.of(STUB);

        long firstOutUs = run.samplesOf("L1-T1").stream()
                .filter(at -> at.rearTrack().equals("out"))
                .findFirst()
                .orElseThrow()
                .timeUs();
        assertThat(run.samplesOf("L1-T2"))
                .filteredOn(at -> at.timeUs() <= firstOutUs)
                .allMatch(at -> at.track().equals("in") && at.frontM() < 1200 - 20)
                .anyMatch(at -> at.speedMs() == 0 && at.frontM() > 1100);
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"East", "West"})
    void reversingAndThroughTrainNeverBothHaveAuthorityOverTheirSwitch(String westZone) {
        long throughS = reachesSwitchS(Outcome.of(BAY.formatted(westZone, List.of(THROUGH))), "Through-T1");
        long backS = reachesSwitchS(Outcome.of(BAY.formatted(westZone, List.of(BACK.formatted(20)))), "Back-T1") - 20;
        Set<Boolean> throughWentFirst = new HashSet<>();

        // The wider offsets show that either train can be the one that waits.
        for (int offsetS : IntStream.concat(IntStream.rangeClosed(-10, 10), IntStream.of(-30, 30))
                .toArray()) {
            Outcome run =
                    Outcome.of(BAY.formatted(westZone, List.of(THROUGH, BACK.formatted(throughS + offsetS - backS))));

            assertThat(run.events(EventType.VIOLATION)).isEmpty();
            assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
            assertThat(run.number("service.trips_completed")).isEqualTo(2);
            assertThat(secondsWithTheSwitch(run, "Through-T1"))
                    .isNotEmpty()
                    .doesNotContainAnyElementsOf(secondsWithTheSwitch(run, "Back-T1"));
            throughWentFirst.add(reachesSwitchS(run, "Through-T1") < reachesSwitchS(run, "Back-T1"));
        }
        assertThat(throughWentFirst).hasSize(2);
    }

    private static long reachesSwitchS(Outcome run, String train) {
        return run.samplesOf(train).stream()
                        .filter(at -> at.track().equals("east"))
                        .findFirst()
                        .orElseThrow()
                        .timeUs()
                / Time.SECOND_US;
    }

    /** Those in which the train's body or authority is within the fouling distance of W. */
    private static List<Long> secondsWithTheSwitch(Outcome run, String train) {
        long turnedUs =
                train.startsWith("Back") ? run.events(EventType.TURNBACK).get(0).timeUs() : 0;
        return run.samplesOf(train).stream()
                .filter(at -> at.timeUs() > turnedUs
                        && !at.rearTrack().equals("east")
                        && pastSwitchM(at) + at.authorityM() > -20)
                .map(Sample::timeUs)
                .toList();
    }

    private static double pastSwitchM(Sample at) {
        return switch (at.track()) {
            case "west" -> at.frontM() - 3000;
            case "link" -> at.frontM() - 60;
            case "bay" -> -at.frontM() - 60;
            default -> at.frontM();
        };
    }

    @Test
    void trainDueToEnterFiftyMetresAheadOfOneAtFullSpeedWaits() {
        String line = """
                duration: 6min
                network:
                  plan:
                    nodes: [a, b]
                    buffer_stops: [a, b]
                    edges: [{name: line, from: a, to: b, length: 4km}]
                    platforms:
                      - {name: A, edge: line, from: 50m, to: 170m}
                      - {name: B, edge: line, from: 1500m, to: 1620m}
                      - {name: C, edge: line, from: 3800m, to: 3920m}
                    routes:
                      - {name: fast, line: Fast, edges: [line], calls: [A, C]}
                      - {name: late, line: Late, edges: [line], calls: [B, C], dwell: 0s}
                    trips: [{name: fast, route: fast, depart: 5s}%s]
                """;
        Outcome alone = Outcome.of(line.formatted(""));
        Sample near = alone.samples().stream()
                .filter(at -> at.frontM() <= 1500 - 50)
                .reduce((first, last) -> last)
                .orElseThrow();

        Outcome run = Outcome.of(
                line.formatted(", {name: late, route: late, depart: " + near.timeUs() / Time.SECOND_US + "s}"));

        Event entry = run.events(EventType.TRAIN_ENTERED).get(1);
        assertThat(near.speedMs()).isCloseTo(80 / 3.6, withinPercentage(3));
        assertThat(run.sample("Fast-T1", (int) (entry.timeUs() / Time.SECOND_US))
                        .rearM())
                .isGreaterThan(1620);
        assertThat(run.samplesOf("Fast-T1")).isEqualTo(alone.samples());
        assertThat(run.number("service.trips_completed")).isEqualTo(2);
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
    }

    @Test
    void runSaysWhoWaitsForWhomWhenTrainsStandForGood() {
        Outcome run = Outcome.of(STUB + "faults: [{type: train-stall, train: L1-T1, at: 150s}]");

        assertThat(run.summary().tally().waiting())
                .extracting(
                        Event::entity, Event::cause, event -> event.details().get("waits_for"))
                .containsExactlyInAnyOrder(tuple("L1-T1", "vehicle", null), tuple("L1-T2", "route", "L1-T1"));
    }

    @Test
    void accessPointsDownOnALineLeaveItNoneEvenPastItsEnds() {
        Outcome run = Outcome.of(STUB + "faults: [{type: access-point-down, line: L1, at: 130s, for: 20s}]");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .hasSize(2)
                .allMatch(brake -> "access-point-down".equals(brake.details().get("lost_to")));
    }

    @Test
    void ringTakesNoMoreTrainsThanCanKeepMoving() {
        // 900 m would hold six trains nose to tail, and eighteen want to go round.
        Outcome run = Outcome.of("""
                duration: 90min
                service: {headway: 20s, dwell: 11s, trips: 6}
                network:
                  plan:
                    nodes: [a, b, c]
                    edges:
                      - {name: ab, from: a, to: b, length: 300m}
                      - {name: bc, from: b, to: c, length: 300m}
                      - {name: ca, from: c, to: a, length: 300m}
                    platforms:
                      - {name: A, edge: ab, from: 90m, to: 210m}
                      - {name: B, edge: bc, from: 90m, to: 210m}
                      - {name: C, edge: ca, from: 90m, to: 210m}
                    routes:
                      - {name: a, edges: [ab, bc, ca, ab], calls: [A, B, C, A]}
                      - {name: b, edges: [bc, ca, ab, bc], calls: [B, C, A, B]}
                      - {name: c, edges: [ca, ab, bc, ca], calls: [C, A, B, C]}
                """);

        assertThat(run.number("service.trips_completed")).isEqualTo(18);
        assertThat(run.number("trains.peak")).isBetween(3.0, 5.0);
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
    }
}
