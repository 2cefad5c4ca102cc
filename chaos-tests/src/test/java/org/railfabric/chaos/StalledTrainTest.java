package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;

class StalledTrainTest {
    private static final String STALL = """
            duration: 35min
            network: {generate: {stations: 6, spacing: 2km}}
            service: {headway: 90s, trips: 4}
            faults:
              - {type: train-stall, train: L1-T1, at: 50s, for: 8min}
            """;

    @Test
    void trainsQueueUnderAHundredMetresApartAndAllFinishOnceItMoves() {
        Outcome run = Outcome.of(STALL);

        List<String> queue = List.of("L1-T1", "L1-T3", "L1-T5", "L1-T7");
        for (int i = 1; i < queue.size(); i++) {
            Observation.Sample follower = run.sample(queue.get(i), 500);
            assertThat(follower.speedMs()).isZero();
            // The protection distance and the permitted rollback are the least that can lie between them.
            assertThat(run.sample(queue.get(i - 1), 500).rearM() - follower.frontM())
                    .isBetween(27.0, 100.0);
        }
        assertThat(run.number("safety.min_gap_m")).isBetween(27.0, 100.0);
        assertThat(run.number("service.trips_completed")).isEqualTo(8);
        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.summary().isSafeAndAsExpected()).isTrue();
    }

    @Test
    void aFollowerWithHalfItsBrakesIsReportedByTheMonitor() {
        Outcome run = Outcome.of(STALL + "  - {type: brake-loss, train: L1-T3, share: 50%}\n", "duration=5min");

        assertThat(run.events(EventType.VIOLATION))
                .extracting(Event::entity, Event::cause)
                .contains(tuple("L1-T3", "end_of_protection"), tuple("L1-T3", "collision"));
        assertThat(run.number("safety.emergency_brakes_by_cause.end_of_authority"))
                .isPositive();
        assertThat(run.number("safety.min_gap_m")).isZero();
        assertThat(run.summary().isSafeAndAsExpected()).isFalse();
    }

    @Test
    void aTrainWithNoBrakesAtAllEndsInViolationsAndNotInAFailedRun() {
        Outcome run = Outcome.of(STALL, "faults=[{type: brake-loss, train: L1-T1, share: 1}]");

        assertThat(run.number("simulated_s")).isEqualTo(35 * 60);
        assertThat(run.number("safety.violations")).isPositive();
    }

    @Test
    void aTrainStoppedOnAClimbThatIsTooSteepForItStaysWhereItIs() {
        Outcome run = Outcome.of("""
                duration: 15min
                network:
                  lines:
                    - name: B
                      stations: [{name: A, at: 0m}, {name: Top, at: 720m}, {name: C, at: 2km}]
                      gradients: [{from: 400m, slope: 60permil}, {from: 580m, slope: 0}]
                service: {headway: 40s, trips: 2, dwell: 90s, turnback: false}
                train: {max_force: 150kN}
                """);

        // It queued behind the first train, with all of its 120 m on the climb.
        assertThat(run.sample("B-T3", 300).frontM())
                .isBetween(520.0, 580.0)
                .isEqualTo(run.sample("B-T3", 899).frontM());
        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.number("service.behind_at_end_s")).isBetween(700.0, 900.0 - 40);
    }

    @Test
    void aTripThatNeverEndsIsOverdueFifteenMinutesAfterItsPlannedEnd() {
        Outcome run = Outcome.of(STALL, "faults=[{type: train-stall, train: L1-T7, at: 6min}]");

        assertThat(run.number("service.trips_overdue")).isEqualTo(1);
        assertThat(run.number("service.trips_completed")).isEqualTo(7);
    }
}
