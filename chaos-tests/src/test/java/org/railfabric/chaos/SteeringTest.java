package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.actors.Watch;
import org.railfabric.cluster.desk.Helm;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.scenario.Amendment;
import org.railfabric.scenario.LiveFaults;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Summary;

/** A run that is amended as it goes must be the very run that its scenario then describes. */
class SteeringTest {
    private static final String LINE = """
            duration: 9min
            network: {generate: {stations: 6, spacing: 500m}}
            service: {headway: 80s, dwell: 20s}
            radio: {loss: 0.05}
            """;

    /** One of every type, each aimed at something that is there. */
    private static final List<String> EVERY_TYPE = List.of(
            "type: radio-blackout, train: L1-T2",
            "type: access-point-down, zone: L1-Z1",
            "type: interference, train: L1-T1",
            "type: interference, train: L1-T1, level: -70dBm",
            "type: burst-loss, loss: 0.4",
            "type: latency, jitter: 300ms",
            "type: slow-handover",
            "type: backbone-cut, zone: L1-Z2, network: A",
            "type: threat, kind: insertion, rate: 0.3",
            "type: zone-crash, zone: L1-Z2, standby: true",
            "type: ats-crash, standby: false",
            "type: clock-drift, zone: L1-Z1, rate: 1%",
            "type: train-stall, train: L1-T3",
            "type: door-obstructed",
            "type: switch-stuck",
            "type: axle-counter-blocked, station: S3",
            "type: balise-dead",
            "type: wheel-slip",
            "type: brake-loss, train: L1-T1, share: 0.05",
            "type: short-length, train: L1-T2, reports: 119m",
            "type: axle-counter-blind, station: S2",
            "type: channel-failure, zone: L1-Z2",
            "type: onboard-failure, train: L1-T3, computers: 2",
            "type: passenger-alarm, train: L1-T2",
            "type: train-fire, train: L1-T4",
            "type: doors-opened, train: L1-T5",
            "type: obstacle, train: L1-T6",
            "type: derailment, train: L1-T1",
            "type: integrity-lost, train: L1-T2",
            "type: door-fault, train: L1-T3",
            "type: cut-out, train: L1-T4",
            "type: train-moved, train: L1-T7",
            "type: vehicle-fault, train: L1-T5, class: A",
            "type: train-door-locked-out, train: L1-T1",
            "type: platform-door-locked-out, station: S2",
            "type: gap-blocked, station: S3",
            "type: platform-door-open, station: S4",
            "type: plunger, station: S5",
            "type: platform-intrusion, station: S1",
            "type: end-door-open, station: S6",
            "type: station-smoke, station: S3",
            "type: tunnel-smoke, line: L1, from: 600m, to: 700m",
            "type: tunnel-intrusion, zone: L1-Z2",
            "type: traction-dead, zone: L1-Z1",
            "type: closure, station: S4",
            "type: work-site, line: L1, from: 1600m, to: 1700m, handback_speed: 30km/h, handback_for: 20s",
            "type: close-gates, line: L1, from: 200m, to: 300m",
            "type: skip-stop, station: S2",
            "type: short-turn, station: S3",
            "type: couple, train: L1-T6",
            "type: split, train: L1-T8",
            "type: reset",
            "type: hold, train: L1-T4",
            "type: speed-restriction, line: L1, from: 800m, to: 1400m, speed: 30km/h");

    private static final String MAIN_LINE = LINE.replace("80s", "3min") + """
            signalling: {system: etcs-l2, areas: [{zones: [L1-Z2], system: etcs-l1}]}
            etcs: {satellites: {virtual_balises: true}}
            crossings: [{line: L1, at: 250m, monitoring: hp}, {line: L1, at: 2250m, monitoring: ues, battery: 20s}]
            """;

    private static final List<String> MAIN_LINE_TYPES = List.of(
            "type: leu-failure",
            "type: rbc-crash",
            "type: satellites-hidden",
            "type: satellite-error, signals: 5",
            "type: stale-map",
            "type: geofence-missed",
            "type: national-module-failure",
            "type: driver-unresponsive",
            "type: driver-overrun, train: L1-T2",
            "type: shunt, train: L1-T1",
            "type: crossing-computer-failure, computers: 2",
            "type: crossing-lamp-failure",
            "type: crossing-charger-failure",
            "type: crossing-false-start, crossing: X2",
            "type: crossing-key",
            "type: crossing-dark, crossing: X1");

    private record Taken(int observations, byte[] state) {}

    /** Plays a scenario under a helm, which a script may use whenever the run has got further. */
    private static final class Steered implements RunObserver {
        final List<Observation> observations = new ArrayList<>();
        final List<Taken> checkpoints = new ArrayList<>();
        final BiConsumer<Helm, Long> script;
        final Helm helm;
        final Outcome outcome;

        Steered(Scenario scenario, BiConsumer<Helm, Long> script) {
            RunOptions options = new RunOptions(true, Double.POSITIVE_INFINITY, 10)
                    .showing(true, new Watch(true, List.of(), true, List.of(new Watch.Link(0, Watch.Link.ANY))));
            this.script = script;
            this.helm = new Helm(scenario, options, null);
            Summary summary = Submission.run(
                            new Submission.Order(scenario, "a test", options, false, null), Outcome.NODE, this, helm)
                    .orElseThrow();
            this.outcome = new Outcome(summary, observations);
        }

        @Override
        public void observe(Observation observation) {
            if (!(observation instanceof Telemetry)) {
                observations.add(observation);
            }
        }

        @Override
        public boolean reached(long simulatedUs) {
            script.accept(helm, simulatedUs);
            return true;
        }

        @Override
        public void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {
            checkpoints.add(new Taken(observations.size(), Outcome.copyOf(state.get())));
        }
    }

    private static Amendment start(Scenario scenario, Helm helm, String keys) {
        return LiveFaults.start(scenario, ("{" + keys + "}").getBytes(StandardCharsets.UTF_8), helm.earliestUs());
    }

    private static Scenario asRun(Scenario scenario) {
        return ScenarioReader.read(Map.of(Scenario.FILE, scenario.asRun()));
    }

    @Test
    void theListHasEveryType() {
        assertThat(Stream.concat(EVERY_TYPE.stream(), MAIN_LINE_TYPES.stream()).map(keys -> keys.split("[ ,]", -1)[1]))
                .hasSameElementsAs(Faults.types());
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "4, true"})
    void faultsThatAreStartedAndEndedLiveGiveTheRunOfTheirScenario(int seed, boolean mainLine) {
        Scenario scenario = Outcome.scenario(mainLine ? MAIN_LINE : LINE);
        Random random = new Random(seed);
        List<String> shuffled = new ArrayList<>(mainLine ? MAIN_LINE_TYPES : EVERY_TYPE);
        Collections.shuffle(shuffled, random);
        Deque<String> toStart = new ArrayDeque<>(shuffled);
        Deque<String> toWithdraw = new ArrayDeque<>(List.of("type: zone-crash, at: 1min"));
        Steered live = new Steered(scenario, (helm, nowUs) -> {
            if (!toStart.isEmpty() && nowUs > (30 + 7L * scenario.faults().size()) * Time.SECOND_US) {
                helm.amend(start(scenario, helm, toStart.remove() + (random.nextBoolean() ? ", for: 25s" : "")));
            }
            if (!toWithdraw.isEmpty() && nowUs > 20 * Time.SECOND_US) {
                helm.amend(start(scenario, helm, toWithdraw.remove()));
                helm.amend(LiveFaults.end(scenario, scenario.faults().size() - 1, helm.earliestUs()));
            }
            for (Fault fault : scenario.faults()) {
                if (fault.endUs() == Time.NEVER && nowUs > fault.startUs() + 20 * Time.SECOND_US) {
                    helm.amend(LiveFaults.end(scenario, fault.index(), helm.earliestUs()));
                }
            }
        });

        Outcome replay = Outcome.on(Outcome.NODE, asRun(scenario));

        assertThat(replay.events(EventType.FAULT_END)).hasSameSizeAs(shuffled);
        assertThat(replay.events(EventType.RESTART, "L1-Z1"))
                .as("its crash was withdrawn")
                .isEmpty();
        assertThat(live.outcome.digest()).isEqualTo(replay.digest());
        assertThat(live.observations).isEqualTo(replay.observations());
        assertThat(live.outcome.summary().faultsNeverFelt())
                .hasSameSizeAs(replay.summary().faultsNeverFelt());
        assertResumesAlike(live, live.checkpoints.get(0), asRun(scenario));
        assertResumesAlike(live, live.checkpoints.get(live.checkpoints.size() / 3), asRun(scenario));
    }

    /** The checkpoint knows nothing of the faults that came after it. */
    private static void assertResumesAlike(Steered live, Taken taken, Scenario amended) {
        List<Observation> rest = new ArrayList<>(live.observations.subList(0, taken.observations()));
        RunOptions options = new RunOptions(true, Double.POSITIVE_INFINITY, 60_000);
        Summary resumed = Submission.run(
                        new Submission.Order(amended, "a test", options, false, taken.state()), Outcome.NODE, rest::add)
                .orElseThrow();

        assertThat(resumed.totals().digest()).isEqualTo(live.outcome.digest());
        assertThat(rest).isEqualTo(live.observations);
    }

    @Test
    void aFaultThatIsInjectedAsARunIsResumedStartsAfterTheCheckpoint() {
        Steered first = new Steered(Outcome.scenario(LINE), (helm, nowUs) -> {});
        Scenario scenario = Outcome.scenario(LINE);
        RunOptions options = new RunOptions(true, Double.POSITIVE_INFINITY, 60_000);
        Helm helm = new Helm(scenario, options, null);
        RunObserver eager = new RunObserver() {
            @Override
            public void observe(Observation observation) {}

            @Override
            public boolean reached(long simulatedUs) {
                if (scenario.faults().isEmpty()) {
                    helm.amend(start(scenario, helm, "type: radio-blackout, for: 5s"));
                }
                return true;
            }
        };

        Summary resumed = Submission.run(
                        new Submission.Order(
                                scenario,
                                "a test",
                                options,
                                false,
                                first.checkpoints.get(0).state()),
                        Outcome.NODE,
                        eager,
                        helm)
                .orElseThrow();

        assertThat(resumed.totals().digest())
                .isEqualTo(Outcome.on(Outcome.NODE, asRun(scenario)).digest());
    }

    @Test
    void aPausedRunStandsWhereItWasSteppedTo() {
        Scenario scenario = Outcome.scenario(LINE, "duration=1min");
        List<Long> seenUs = new ArrayList<>();
        new Steered(scenario, (helm, nowUs) -> {
            if (seenUs.isEmpty()) {
                helm.step(7);
            } else if (Collections.frequency(seenUs, 1_400_000L) == 5 && helm.isPaused()) {
                assertThat(Collections.max(seenUs)).isEqualTo(1_400_000L);
                helm.pause(false);
            }
            seenUs.add(nowUs);
            assertThat(seenUs)
                    .as("looks at a run that should long have gone on")
                    .hasSizeLessThan(2000);
        });

        assertThat(Collections.frequency(seenUs, 1_400_000L)).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: hold, train: L1-T1, at: 5s   | at: has passed
            type: hold, train: L1-T1, at: 2h   | after the run has ended
            type: hold, train: L1-T99          | there is no train called
            type: speed-restriction, speed: 9km/h | needs a target
            type: hold, train: L1-T1, fro: 5s  | did you mean 'for'
            """)
    void aLiveFaultThatCannotBeIsRefused(String keys, String words) {
        byte[] entry = ("{" + keys + "}").getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> LiveFaults.start(Outcome.scenario(LINE), entry, 10 * Time.SECOND_US))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }
}
