package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.result.RunTally;
import org.railfabric.scenario.result.StuckTrains;

class StuckTrainsTest {
    private static final String LINES = """
            duration: 12min
            network:
              generate: {lines: 2, stations: 3, spacing: 600m}
            service: {headway: 5min, dwell: 20s}
            """;

    private static String stuckIn(Outcome run) {
        return run.summary().tally().stuck().at(run.summary().simulatedUs()).train();
    }

    @Test
    void oneTrainThatStandsForGoodIsFoundWhileOthersRun() {
        Outcome run = Outcome.of(LINES, "faults=[{type: train-stall, train: L2-T2, at: 10s}]");

        StuckTrains.Worst worst = run.summary().tally().stuck().at(720 * Time.SECOND_US);
        long dueUs =
                run.tripOf(run.callsOf("L2-T2").get(0)).pattern().calls().get(1).departureUs();
        assertThat(worst.train()).isEqualTo("L2-T2");
        assertThat(worst.overdueUs())
                .isBetween(718 * Time.SECOND_US - dueUs - 25 * Time.SECOND_US, 720 * Time.SECOND_US - dueUs);
        assertThat(run.callsOf("L1-T1")).hasSizeGreaterThan(6);
    }

    @Test
    void aTrainThatNeverGetsToEnterIsStuckFromItsPlannedDeparture() {
        Outcome run = Outcome.of(LINES, "faults=[{type: radio-blackout, train: L1-T1}]");

        assertThat(stuckIn(run)).isEqualTo("L1-T1");
        assertThat(run.number(StuckTrains.FIELD)).isEqualTo(720);
    }

    @Test
    void runningLateIsNotBeingStuck() {
        Outcome run = Outcome.of(
                LINES,
                "duration=10min",
                "service.trips=1",
                "network.generate.stations=8",
                "faults=[{type: train-stall, train: L1-T1, at: 10s, for: 6min}]");

        assertThat(run.number("service.behind_at_end_s")).isGreaterThan(300);
        assertThat(run.number(StuckTrains.FIELD)).isLessThan(2);
    }

    @Test
    void waitingForTheTimetableOrHavingLeftTheLineIsNotBeingStuck() {
        assertThat(Outcome.of(LINES, "service.headway=15min").number(StuckTrains.FIELD))
                .isZero();
        assertThat(Outcome.of(LINES, "service.trips=1").number(StuckTrains.FIELD))
                .isZero();
    }

    @Test
    void aQueueToEnterIsNotStuckWhileItMovesButATrainThatIsPassedOverIs() {
        String queue = LINES.replace("lines: 2", "lines: 1");
        RunTally moving = new RunTally(Outcome.scenario(queue, "service={headway: 1min, turnback: false, trips: 2}"));
        RunTally unfair = new RunTally(Outcome.scenario(queue, "service={headway: 1min, turnback: false, trips: 2}"));

        enter(moving, 600, "L1-T1", "L1-T2");
        enter(unfair, 600, "L1-T1", "L1-T3", "L1-T4");

        assertThat(moving.stuck().at(610 * Time.SECOND_US).overdueUs()).isEqualTo(10 * Time.SECOND_US);
        assertThat(unfair.stuck().at(610 * Time.SECOND_US))
                .isEqualTo(new StuckTrains.Worst("L1-T2", 610 * Time.SECOND_US));
    }

    private static void enter(RunTally tally, int second, String... trains) {
        for (String train : trains) {
            tally.add(new Event(second * Time.SECOND_US, train, EventType.TRAIN_ENTERED, "timetable", Map.of()));
        }
    }
}
