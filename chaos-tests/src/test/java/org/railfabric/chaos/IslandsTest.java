package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.railfabric.actors.Watch;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Islands;
import org.railfabric.scenario.Scenario;

/** However a node shares out its threads and its time, the run is the one that a single thread plays cycle by cycle. */
class IslandsTest {
    private static final double UNPACED = Double.POSITIVE_INFINITY;
    private static final RunOptions CYCLE_BY_CYCLE = new RunOptions(true, 1e9, 3_600_000);
    private static final RunOptions AT_A_STRETCH = new RunOptions(true, UNPACED, 3_600_000);

    private static final Scenario LINES = Outcome.scenario("""
            duration: 401s
            network: {generate: {lines: 5, stations: 3, spacing: 400m}}
            service: {headway: 70s, dwell: 12s, turnback: false}
            radio: {loss: 0.3, latency_tail: 100ms}
            faults: [{type: radio-blackout, train: L4-T3, at: 100s, for: 20s}]
            """);

    private record Taken(long timeUs, int observations, byte[] state) {}

    private static Outcome run(Nodes nodes, Scenario scenario, RunOptions options, byte[] state, List<Taken> taken) {
        List<Observation> observations = new ArrayList<>();
        RunObserver observer = new RunObserver() {
            @Override
            public void observe(Observation observation) {
                observations.add(observation);
            }

            @Override
            public void checkpoint(long simulatedUs, Supplier<ByteBuffer> saved) {
                taken.add(new Taken(simulatedUs, observations.size(), Outcome.copyOf(saved.get())));
            }
        };
        Submission.Order order = new Submission.Order(scenario, "a test", options, false, state);
        return new Outcome(Submission.run(order, nodes, observer).orElseThrow(), observations);
    }

    private static Outcome run(Nodes nodes, Scenario scenario, RunOptions options) {
        return run(nodes, scenario, options, null, new ArrayList<>());
    }

    private static void assertSame(Outcome actual, Outcome expected) {
        assertThat(actual.digest()).isEqualTo(expected.digest());
        assertThat(actual.observations()).isNotEmpty().isEqualTo(expected.observations());
    }

    @Test
    void linesThatRunAheadOfEachOtherEndAsThoseInStepDo() {
        Outcome expected = run(Outcome.NODE, LINES, CYCLE_BY_CYCLE);

        assertThat(Islands.of(LINES.network())).containsOnly(0, 1, 2, 3, 4);
        try (LoneNode three = new LoneNode(3)) {
            assertSame(run(three, LINES, AT_A_STRETCH), expected);
        }
    }

    @Test
    void oneLargeNetworkEndsTheSameWhenThreadsShareItsPhases() {
        Scenario large = Outcome.scenario("""
                duration: 40s
                network: {generate: {stations: 160, spacing: 300m}}
                """);

        try (LoneNode three = new LoneNode(3)) {
            assertSame(run(three, large, AT_A_STRETCH), run(Outcome.NODE, large, AT_A_STRETCH));
        }
    }

    @Test
    void tracksThatNeverMeetAreOneIslandIfOneLineRunsOnBoth() {
        String plan = """
                duration: 3min
                network:
                  plan:
                    nodes: [a, b, c, d]
                    buffer_stops: [a, b, c, d]
                    edges: [{name: out, from: a, to: b, length: 1km}, {name: back, from: c, to: d, length: 1km}]
                    platforms:
                      - {name: A, edge: out, from: 60m, to: 180m}
                      - {name: B, edge: out, from: 800m, to: 920m}
                      - {name: C, edge: back, from: 60m, to: 180m}
                      - {name: D, edge: back, from: 800m, to: 920m}
                    routes:
                      - {name: up, line: Red, edges: [out], calls: [A, B]}
                      - {name: down, line: %s, edges: [back], calls: [C, D]}
                service: {trips: 1, dwell: 12s}
                """;
        Scenario oneLine = Outcome.scenario(plan.formatted("Red"));
        Scenario twoLines = Outcome.scenario(plan.formatted("Blue"));

        assertThat(Islands.of(oneLine.network())).containsOnly(0);
        assertThat(Islands.of(twoLines.network())).containsOnly(0, 1);
        Outcome.on(Outcome.NODE, oneLine).assertSafeAndEveryTripDone();
        Outcome.on(Outcome.NODE, twoLines).assertSafeAndEveryTripDone();
    }

    /** One island is saved after each cycle, so a checkpoint takes 80 s: long enough for a train's whole life. */
    @Test
    void aCheckpointThatIsSpreadOverManyCyclesResumesToTheSameEnd() {
        Scenario many = Outcome.scenario("""
                duration: 165s
                network: {generate: {lines: 400, stations: 2, spacing: 150m}}
                train: {length: 40m}
                service: {headway: 90s, dwell: 1s, turnback: false}
                radio: {spacing: 2km, model: ideal}
                """);
        List<Taken> taken = new ArrayList<>();
        Outcome whole = run(Outcome.NODE, many, new RunOptions(false, 1e9, 0), null, taken);
        Taken second = taken.get(1);
        long bornUs = many.roster().named("L400-T3").startUs();
        long leftUs = whole.events(EventType.TRAIN_LEFT, "L400-T3").get(0).timeUs();
        assertThat(List.of(bornUs, leftUs))
                .allMatch(timeUs -> timeUs > second.timeUs() && timeUs < second.timeUs() + 75 * Time.SECOND_US);

        Outcome resumed =
                run(Outcome.NODE, many, AT_A_STRETCH.showing(false, Watch.NOTHING), second.state(), new ArrayList<>());

        assertThat(resumed.digest()).isEqualTo(whole.digest());
        assertThat(resumed.observations())
                .isEqualTo(whole.observations()
                        .subList(second.observations(), whole.observations().size()));
    }

    @Test
    void onlyTheCyclesFromAGivenTimeArePaced() {
        long fromUs = LINES.durationUs() - 7 * Time.CYCLE_US;

        Outcome late = run(Outcome.NODE, LINES, new RunOptions(true, 1e9, fromUs, 3_600_000));

        assertThat(late.number("platform.late_cycles"))
                .as("no cycle can keep up with this clock")
                .isEqualTo(7);
        assertSame(late, run(Outcome.NODE, LINES, AT_A_STRETCH));
    }
}
