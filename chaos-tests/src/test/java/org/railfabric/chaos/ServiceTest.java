package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.result.Summary;

class ServiceTest {
    private static final String LINE = """
            duration: 30min
            network: {generate: {stations: 8, spacing: 800m}}
            service: {headway: 90s, dwell: 25s}
            """;

    private static final Outcome HEALTHY = Outcome.of(LINE);

    @Test
    void aHealthyLineKeepsItsTimetableWithNoBrakeAndNoRejection() {
        assertThat(HEALTHY.number("service.trips_started")).isEqualTo(2 * 30 * 60 / 90);
        assertThat(HEALTHY.number("service.delay_s.max")).isLessThan(3);
        assertThat(HEALTHY.number("safety.emergency_brakes")).isZero();
        assertThat(HEALTHY.number("safety.violations")).isZero();
        assertThat(Summary.fields().stream().filter(field -> field.startsWith("telegrams.rejected.")))
                .hasSize(7)
                .allSatisfy(field -> assertThat(HEALTHY.number(field)).as(field).isZero());
    }

    @Test
    void trainsAreNamedInOrderOfEntryUpBeforeDown() {
        assertThat(HEALTHY.events(EventType.TRAIN_ENTERED).subList(0, 4))
                .extracting(Event::entity, event -> event.details().get("track"))
                .containsExactly(
                        tuple("L1-T1", "L1:up"),
                        tuple("L1-T2", "L1:down"),
                        tuple("L1-T3", "L1:up"),
                        tuple("L1-T4", "L1:down"));
    }

    @Test
    void trainsThatAllWaitAtOnceStillEnterInOrder() {
        Outcome run = Outcome.of(LINE, "service={headway: 40s, dwell: 90s, trips: 4}", "duration=10min");

        assertThat(run.events(EventType.TRAIN_ENTERED).stream()
                        .filter(event -> event.details().get("track").equals("L1:up")))
                .extracting(Event::entity)
                .containsExactly("L1-T1", "L1-T3", "L1-T5", "L1-T7");
    }

    @Test
    void aTrainTurnsBackThroughTheSidingAndOverTheCrossover() {
        assertThat(HEALTHY.samplesOf("L1-T1").stream()
                        .map(Observation.Sample::track)
                        .distinct())
                .startsWith("L1:up", "L1:up-siding", "L1:down-crossover", "L1:down");
    }

    @Test
    void eachTripIsHandedOverOnceAtTheOneBorder() {
        assertThat(HEALTHY.events(EventType.ZONE_HANDOVER).stream()
                        .filter(event -> event.entity().equals("L1-T1"))
                        .limit(2))
                .extracting(
                        event -> event.details().get("from"),
                        event -> event.details().get("to"))
                .containsExactly(tuple("L1-Z1", "L1-Z2"), tuple("L1-Z2", "L1-Z1"));
    }

    @Test
    void everyStopIsInTheWindowAndLastsItsDwell() {
        assertThat(HEALTHY.calls().stream()
                        .filter(call -> call.arrivalUs() != Time.NEVER && call.departureUs() != Time.NEVER))
                .hasSizeGreaterThan(150)
                .allSatisfy(call -> {
                    assertThat(call.errorM()).isCloseTo(0, within(0.3));
                    assertThat(call.departureUs() - call.arrivalUs()).isGreaterThanOrEqualTo(25 * Time.SECOND_US);
                });
    }

    @Test
    void trainSecondsAndPeakAgreeWithTheTrace() {
        Map<Long, Long> trainsBySecond =
                HEALTHY.samples().stream().collect(Collectors.groupingBy(Observation::timeUs, Collectors.counting()));

        assertThat(HEALTHY.number("trains.train_seconds"))
                .isCloseTo(HEALTHY.samples().size(), within(HEALTHY.number("trains.entered")));
        assertThat(HEALTHY.number("trains.peak")).isEqualTo((double) Collections.max(trainsBySecond.values()));
    }

    @Test
    void withoutTurnbackEachTripIsANewTrainThatLeavesAtTheFarEnd() {
        Outcome run = Outcome.of(LINE, "service.turnback=false", "service.trips=5");

        assertThat(run.number("service.trips_completed")).isEqualTo(10);
        assertThat(run.events(EventType.TRAIN_LEFT)).hasSize(10);
        assertThat(run.events(EventType.SWITCH_THROWN)).isEmpty();
        assertThat(run.events(EventType.SESSION_LOST)).isEmpty();
    }

    @Test
    void aTrainWaitsToEnterUntilThePlatformIsClear() {
        Outcome run = Outcome.of(LINE, "faults=[{type: train-stall, train: L1-T1, for: 10min}]", "duration=50min");

        Event entry = run.events(EventType.TRAIN_ENTERED).stream()
                .filter(event -> event.entity().equals("L1-T3"))
                .findFirst()
                .orElseThrow();
        assertThat(entry.timeUs()).isGreaterThan(600 * Time.SECOND_US);
        assertThat(run.number("safety.violations")).isZero();
        assertThat(run.events(EventType.TRAIN_ENTERED))
                .hasSameSizeAs(run.summary().scenario().roster().all(Roster.Kind.TRAIN));
    }

    @Test
    void slackLengthensThePlanAndTrainsNeverLeaveEarly() {
        Outcome run = Outcome.of(LINE, "service.slack=20%", "duration=10min");

        StoppingPattern slow =
                run.summary().scenario().railway().timetable().patterns().get(0);
        StoppingPattern fast =
                HEALTHY.summary().scenario().railway().timetable().patterns().get(0);
        assertThat(Time.seconds(slow.calls().get(1).arrivalUs()))
                .isCloseTo(1.2 * Time.seconds(fast.calls().get(1).arrivalUs()), within(1.2));
        assertThat(run.callsOf("L1-T1").get(1).departureUs())
                .isEqualTo(slow.calls().get(1).departureUs());
    }
}
