package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;

class LinkFaultTest {
    private static final String[] SHORT = {"duration=4min", "radio={model: ideal, radios: 1}"};

    @ParameterizedTest
    @CsvSource({
        "repetition, repeated",
        "insertion, misaddressed",
        "resequencing, out_of_order",
        "corruption, corrupt",
        "delay, out_of_order",
        "masquerade, unauthentic"
    })
    void eachThreatIsMetByItsOwnLayerAtItsRate(String kind, String check) {
        Outcome run = Line.with("{type: threat, kind: " + kind + ", rate: 0.05}", SHORT);

        // A heartbeat is seldom overtaken, and a damaged length is malformed, so somewhat fewer may be met there.
        double hit = 0.05 * run.number("radio.telegrams");
        assertThat(run.number("telegrams.rejected." + check)).isBetween(0.7 * hit, hit + 4 * Math.sqrt(hit));
        assertThat(run.number("safety.violations")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            authentication | type: threat, kind: masquerade | never_sent
            sequence       | type: threat, kind: repetition | already_used
            timeliness     | type: latency, add: 3s         | too_old
            """)
    void withoutItsLayerAThreatGetsThrough(String defence, String fault, String flaw) {
        String faults = "{" + fault + ", at: 30s, for: 1min}";

        assertThat(Line.with(faults, SHORT).number("telegrams.bad_accepted")).isZero();

        Outcome run = Line.with(faults, SHORT[0], SHORT[1], "disable=[" + defence + "]");
        assertThat(run.number("telegrams.bad_accepted")).isPositive();
        assertThat(run.events(EventType.VIOLATION))
                .anyMatch(event -> event.details().get("flaw").equals(flaw));
    }

    @Test
    void latencyAddsItsTimeAndUpToItsJitter() {
        Outcome run = Line.with("{type: latency, add: 100ms, jitter: 80ms}", SHORT);

        assertThat(run.number("radio.latency_ms.p50")).isCloseTo(5 + 100 + 40, within(4.0));
        assertThat(run.number("radio.latency_ms.max")).isEqualTo(185);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void oneBackboneIsEnough(String network) {
        Outcome run = Line.with("{type: backbone-cut, network: " + network + "}");

        assertThat(run.number("safety.emergency_brakes")).isZero();
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aZoneCutOffFromBothLosesItsTrainsAndItsNeighbour() {
        Outcome run = Line.with("{type: backbone-cut, zone: L1-Z2, at: 140s, for: 30s}");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .extracting(Event::entity)
                .containsExactlyInAnyOrder("L1-T2", "L1-T4");
        assertThat(run.events(EventType.SESSION_LOST, "L1-Z1"))
                .anyMatch(event -> event.details().get("peer").equals("L1-Z2"));
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void withOnePathDeadAndLossOnTheOtherEachCommandActsOnce() {
        String[] service = {"service.trips=12", "duration=35min", "radio.model=ideal"};
        Outcome healthy = Line.with("", service);
        Outcome run = Line.with("{type: backbone-cut, network: B}, {type: threat, kind: deletion, rate: 10%}", service);

        assertThat(run.number("radio.telegrams_lost") / run.number("radio.telegrams"))
                .isCloseTo(0.1, within(0.005));
        // The wayside may miss a train's one word of parting; no session that is in use may fail.
        assertThat(run.events(EventType.SESSION_LOST))
                .noneMatch(event -> event.entity().startsWith("L1-T"));
        for (EventType commanded : List.of(
                EventType.ZONE_HANDOVER, EventType.TRIP_STARTED, EventType.TRAIN_LEFT, EventType.SWITCH_THROWN)) {
            assertThat(run.events(commanded))
                    .as(commanded.label())
                    .isNotEmpty()
                    .hasSameSizeAs(healthy.events(commanded));
        }
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aSourceOnOneTrainAlsoJamsTheTrainThatPassesIt() {
        Outcome run = Line.with("""
                {type: train-stall, train: L1-T1, at: 1min, for: 15min},
                {type: interference, train: L1-T1, level: -20dBm, at: 9min, for: 4min}""", "radio.radios=1", "service.trips=1");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .allMatch(brake -> brake.details().get("lost_to").equals("interference"))
                .extracting(Event::entity)
                .containsOnly("L1-T1", "L1-T2");
        run.assertSafeAndEveryTripDone();
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void aHandoverLongerThanTheTimeoutBrakesOnlyATrainWithOneRadio(int radios, boolean brakes) {
        Outcome run = Line.with(
                "{type: slow-handover, train: L1-T1, takes: 4s, for: 3min}", "radio.radios=" + radios, "duration=4min");

        assertThat(run.number("safety.emergency_brakes") > 0).isEqualTo(brakes);
        assertThat(run.summary().faultsNeverFelt()).isEmpty();
    }

    /** Echoed timestamps need no common clock. At half speed, though, 10 s of silence take 20 s to end a session. */
    @Test
    void aSlowClockStretchesItsOwnTimeoutsAndNothingElse() {
        Outcome run = Line.with("""
                {type: clock-drift, train: L1-T1, rate: -50%},
                {type: radio-blackout, train: L1-T1, at: 40s, for: 30s}""");

        assertThat(run.events(EventType.SESSION_LOST, "L1-T1"))
                .singleElement()
                .satisfies(lost -> assertThat(Time.seconds(lost.timeUs())).isCloseTo(60, within(0.7)));
        run.assertSafeAndEveryTripDone();
    }

    /**
     * Eight authorities lost in a row time a train out. So do eight reports, once an authority gets through to say so
     * before the run of losses ends, which has a chance of 1 / (1 + p). Trains that stand brake in no time.
     */
    @Test
    void radioTimeoutsComeAtTheRateThatTheoryGives() {
        double p = 0.5;
        Outcome run = Line.with(
                "{type: train-stall, train: L1-T1}, {type: train-stall, train: L1-T2}",
                "radio={model: ideal, radios: 1, loss: " + p + "}",
                "service.trips=1",
                "duration=3h",
                "signalling.brake_release=0s");

        double periods = run.number("trains.train_seconds") / 0.4;
        double expected = periods * (1 - p) * Math.pow(p, 8) * (1 + 1 / (1 + p));
        assertThat(run.number("safety.emergency_brakes_by_cause.radio_timeout"))
                .isCloseTo(expected, within(1.96 * Math.sqrt(expected)));
    }
}
