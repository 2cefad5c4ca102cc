package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Summary;

/** All state must be in a checkpoint: a run that is taken up from any of them goes on exactly as the whole one did. */
class CheckpointTest {
    /** Trains enter, cross a border, brake, reconnect, turn back and retire, with frames in flight. */
    private static final Scenario BUSY = Outcome.scenario("""
            duration: 7min
            network: {generate: {stations: 6, spacing: 150m}}
            train: {length: 40m}
            service: {headway: 100s, dwell: 11s, trips: 4}
            signalling: {key_interval: 20s}
            radio: {loss: 0.2, latency_tail: 80ms, spacing: 150m}
            faults:
              - {type: radio-blackout, train: L1-T1, at: 50s, for: 20s}
              - {type: access-point-down, access_point: L1-AP4, at: 1min, for: 1min}
              - {type: train-stall, train: L1-T4, at: 2min, for: 10s}
              - {type: brake-loss, train: L1-T5, at: 4min, share: 0.7}
            """);

    /** A zone restarts and is worked by hand, trains move by voice, are sieved and relocated, and frames are forged. */
    private static final Scenario DEGRADED = ScenarioReader.read(Path.of("../examples/bad-day.yaml"), List.of());

    private record Taken(long timeUs, int observations, byte[] state) {}

    /** Trains meet on single track, wait for each other and for a stalled one, are held, and turn at platforms. */
    private static final Scenario SINGLE_TRACK = ScenarioReader.read(
            Path.of("../examples/single-track.yaml"),
            List.of(
                    "duration=14min",
                    "service.headway=3min",
                    "faults=[{type: train-stall, train: L1-T1, at: 200s, for: 150s}]"));

    @Test
    void aLineTakenUpFromAnyCheckpointEndsAsTheWholeRunDoes() {
        checkEvery(
                53,
                BUSY,
                EventType.TURNBACK,
                EventType.TRAIN_LEFT,
                EventType.ZONE_HANDOVER,
                EventType.SESSION_LOST,
                EventType.EMERGENCY_BRAKE);
    }

    @Test
    void aJunctionTakenUpFromAnyCheckpointEndsAsTheWholeRunDoes() {
        checkEvery(
                157,
                SINGLE_TRACK,
                EventType.TURNBACK,
                EventType.TRAIN_WAITING,
                EventType.TRAIN_MOVING,
                EventType.CONFLICT_FORECAST);
    }

    @Test
    void aRailwayUnderEveryKindOfFaultTakenUpFromAnyCheckpointEndsAsTheWholeRunDoes() {
        checkEvery(
                97,
                DEGRADED,
                EventType.RESTART,
                EventType.TRAIN_ADOPTED,
                EventType.TRAIN_SIEVED,
                EventType.TRAIN_RELOCATED,
                EventType.SECTION_SUSPECT,
                EventType.DOOR_ALARM,
                EventType.DELAY_CAUSED);
    }

    @Test
    void aDayOfIncidentsAndOrdersTakenUpFromAnyCheckpointEndsAsTheWholeRunDoes() {
        checkEvery(
                211,
                ScenarioReader.read(Path.of("../examples/busy-day.yaml"), List.of()),
                EventType.TRAIN_REFORMED,
                EventType.EXITS_RELEASED,
                EventType.GATES,
                EventType.RESET,
                EventType.STOP_SKIPPED,
                EventType.TRIP_CANCELLED,
                EventType.PART_FAILED);
    }

    @Test
    void aMainLineTakenUpFromAnyCheckpointEndsAsTheWholeRunDoes() {
        checkEvery(
                173,
                Outcome.scenario("""
                        duration: 10min
                        network: {generate: {stations: 12, spacing: 500m}}
                        service: {headway: 4min, dwell: 15s}
                        signalling: {system: etcs-l2, areas: [{zones: [L1-Z3], system: etcs-l1}]}
                        etcs: {centre_spacing: 1km, infill: loop, satellites: {virtual_balises: true}}
                        crossings:
                          - {line: L1, at: 750m, monitoring: hp}
                          - {line: L1, at: 4700m, monitoring: uesoe, group: g}
                          - {line: L1, at: 4800m, monitoring: ues, group: g}
                        faults:
                          - {type: geofence-missed, train: L1-T1, at: 100s, for: 30s}
                          - {type: rbc-crash, rbc: L1-RBC2, at: 6min, for: 50s}
                          - {type: crossing-computer-failure, crossing: X2, computers: 2, at: 4min, for: 3min}
                        """),
                EventType.RBC_HANDOVER,
                EventType.LEVEL_TRANSITION,
                EventType.BALISE_ERROR,
                EventType.ROAD_OPENED,
                EventType.CROSSING_FLAGGED);
    }

    private static void checkEvery(int cycles, Scenario scenario, EventType... reached) {
        List<Observation> whole = new ArrayList<>();
        List<Taken> checkpoints = new ArrayList<>();
        Summary expected = Submission.run(order(scenario, 0, null), Outcome.NODE, new RunObserver() {
                    @Override
                    public void observe(Observation observation) {
                        whole.add(observation);
                    }

                    @Override
                    public void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {
                        if (simulatedUs % (cycles * Time.CYCLE_US) == 0) {
                            checkpoints.add(new Taken(simulatedUs, whole.size(), Outcome.copyOf(state.get())));
                        }
                    }
                })
                .orElseThrow();

        assertThat(expected.totals().digest())
                .as("taking checkpoints changes nothing")
                .isEqualTo(Outcome.on(Outcome.NODE, scenario).digest());
        assertThat(new Outcome(expected, whole))
                .satisfies(run -> Stream.of(reached)
                        .forEach(type ->
                                assertThat(run.events(type)).as(type.label()).isNotEmpty()));
        assertThat(checkpoints)
                .hasSize((int) (scenario.durationUs() / Time.CYCLE_US / cycles))
                .allSatisfy(taken -> {
                    List<Observation> rest = new ArrayList<>();
                    Summary resumed = Submission.run(order(scenario, 60_000, taken.state()), Outcome.NODE, rest::add)
                            .orElseThrow();

                    assertThat(railwayFigures(resumed))
                            .as("from %d us", taken.timeUs())
                            .isEqualTo(railwayFigures(expected));
                    assertThat(rest).isEqualTo(whole.subList(taken.observations(), whole.size()));
                });
    }

    @Test
    void aCheckpointHoldsNoCopyOfTheScenario() {
        String line = "duration: 1s\nnetwork: {generate: {stations: 2, spacing: %s}}\nradio: {spacing: 10km}";

        // Several times the balises, and the same entities.
        assertThat(sizeOfFirstCheckpoint(line.formatted("9km")))
                .isCloseTo(sizeOfFirstCheckpoint(line.formatted("200m")), withinPercentage(5));
    }

    private static int sizeOfFirstCheckpoint(String yaml) {
        List<Integer> sizes = new ArrayList<>();
        Submission.run(
                new Submission.Order(
                        Outcome.scenario(yaml),
                        "a test",
                        new RunOptions(false, Double.POSITIVE_INFINITY, 0),
                        false,
                        null),
                Outcome.NODE,
                new RunObserver() {
                    @Override
                    public void observe(Observation observation) {}

                    @Override
                    public void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {
                        sizes.add(state.get().remaining());
                    }
                });
        return sizes.get(0);
    }

    private static Submission.Order order(Scenario scenario, long checkpointEveryMs, byte[] state) {
        return new Submission.Order(
                scenario, "a test", new RunOptions(true, Double.POSITIVE_INFINITY, checkpointEveryMs), false, state);
    }

    private static Map<String, Object> railwayFigures(Summary summary) {
        Map<String, Object> figures = summary.asTree();
        figures.remove("platform");
        return figures;
    }
}
