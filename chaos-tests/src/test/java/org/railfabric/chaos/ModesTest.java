package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

/** Each mode, named as in the manual. */
class ModesTest {
    private static final String LONG_BLACKOUT = "{type: radio-blackout, train: L1-T1, at: 40s, for: 5min}";

    /** T1 works the first trip up, and then waits at the far end for the second trip down. */
    private static Outcome withALayover(String... settings) {
        return Outcome.of("""
                duration: 40min
                network: {generate: {stations: 3, spacing: 600m}}
                service: {headway: 30min}
                """, settings);
    }

    private static List<String> modes(Outcome run, String train) {
        return run.causes(EventType.MODE_CHANGE, train);
    }

    @Test
    void noPowerFollowsAFlatBatteryAndEndsWithASelfTestAndANewPosition() {
        Outcome run = withALayover("depot.battery=15min");

        run.assertSafeAndEveryTripDone();
        assertThat(modes(run, "L1-T1")).startsWith("sleep", "no_power");
        assertThat(run.causes(EventType.SELF_TEST, "L1-T1")).containsExactly("begun", "passed");
        assertThat(run.causes(EventType.TRAIN_RELOCATED, "L1-T1")).containsExactly("lost_position");
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.timeS(EventType.TRIP_STARTED, "L1-T1")).isLessThan(2);
        assertThat(run.events(EventType.TRIP_STARTED, "L1-T1").get(1).timeUs())
                .isEqualTo(1800 * Time.SECOND_US + Time.CYCLE_US);
    }

    @Test
    void aTrainThatHasStoodInTheDepotForADayHasNoPowerAndIsSwitchedOnInTime() {
        Outcome run = Line.with("", "depot.parked=25h", "ats.regulation=false", "service.headway=10min");

        run.assertSafeAndEveryTripDone();
        assertThat(modes(run, "L1-T3")).startsWith("no_power");
        assertThat(run.timeS(EventType.TRIP_STARTED, "L1-T1"))
                .as("two minutes' test, and one for its position")
                .isBetween(180.0, 185.0);
        assertThat(run.timeS(EventType.TRIP_STARTED, "L1-T3")).isBetween(600.0, 601.0);
    }

    @Test
    void sleepBeginsAfterTenMinutesAndAtsWakesTheTrainStraightToFullSupervision() {
        Outcome run = withALayover();

        run.assertSafeAndEveryTripDone();
        assertThat(modes(run, "L1-T1")).containsExactly("sleep", "full_automatic");
        int asleepS = (int) run.timeS(EventType.MODE_CHANGE, "L1-T1");
        assertThat(run.samplesOf("L1-T1", asleepS - 599, 1750))
                .allMatch(sample -> sample.speedMs() == 0 && sample.doors().isEmpty());
        assertThat(run.sample("L1-T1", asleepS - 610).doors()).isNotEmpty();
        assertThat(run.sample("L1-T1", 1785).doors()).isNotEmpty();
    }

    @Test
    void aSleepingTrainStaysAsleepWhileAtsIsDown() {
        Outcome run =
                withALayover("faults=[{type: ats-crash, module: timetable, standby: false, at: 28min, for: 4min}]");

        assertThat(run.sample("L1-T1", 31 * 60).mode()).isEqualTo("sleep");
        assertThat(run.sample("L1-T1", 33 * 60).mode()).isEqualTo("full_automatic");
    }

    @Test
    void aTrainThatWasMovedInItsSleepHasLostItsPosition() {
        Outcome run = withALayover("faults=[{type: train-moved, train: L1-T1, at: 20min, for: 5s}]");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.TRAIN_RELOCATED, "L1-T1")).containsExactly("lost_position");
        assertThat(run.events(EventType.TRAIN_RELOCATED, "L1-T2")).isEmpty();
    }

    @Test
    void restrictedManualFollowsAnOrderToTheDriverAndKeepsUnderItsCeiling() {
        Outcome run = Line.with(LONG_BLACKOUT, "operation.grade=2");

        run.assertSafeAndEveryTripDone();
        assertThat(run.topSpeedMs("L1-T1", "restricted_manual"))
                .isBetween(0.85 * Line.RESTRICTED_MS, Line.RESTRICTED_MS);
    }

    @Test
    void restrictedDriverlessFollowsTheOperatorsWordAndKeepsUnderItsCeiling() {
        Outcome run = Line.with(LONG_BLACKOUT);

        assertThat(modes(run, "L1-T1")).containsExactly("restricted_driverless", "full_automatic");
        assertThat(run.topSpeedMs("L1-T1", "restricted_driverless"))
                .isBetween(0.95 * Line.RESTRICTED_MS, Line.RESTRICTED_MS);
    }

    @Test
    void restrictedDriverlessIsAlsoTheDaysFirstSweepRun() {
        Outcome run = Line.with("", "depot.sweep=true", "service.headway=20min");

        run.assertSafeAndEveryTripDone();
        assertThat(run.samplesOf("L1-T1", 0, run.timeS(EventType.TRIP_COMPLETED, "L1-T1")))
                .allMatch(sample ->
                        sample.mode().equals("restricted_driverless") && sample.speedMs() <= Line.RESTRICTED_MS);
        assertThat(run.topSpeedMs("L1-T1", "full_automatic"))
                .as("on its second trip")
                .isGreaterThan(21);
    }

    @Test
    void supervisedManualSawsAlongBelowTheLimitAndVariesFromRunToRun() {
        Outcome run = Line.with("", "operation.grade=1", "network.generate.spacing=3km", "network.generate.stations=4");

        run.assertSafeAndEveryTripDone();
        assertThat(modes(run, "L1-T1")).containsExactly("supervised_manual");
        List<Double> speedsMs = run.samplesOf("L1-T1", 35, 115).stream()
                .map(Observation.Sample::speedMs)
                .toList();
        assertThat(speedsMs).allMatch(speedMs -> speedMs > 18 && speedMs < 80 / 3.6);
        assertThat(Collections.max(speedsMs) - Collections.min(speedsMs)).isGreaterThan(0.4);
        assertThat(run.arrivalsAt("S2").stream().map(run::delayS).distinct()).hasSize(4);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.events(EventType.STOP_MISSED)).isEmpty();
    }

    @Test
    void automaticIsStartedByTheDriverOnceTheDoorsAreClosedAndTheDwellIsOver() {
        Outcome run = Line.with("", "operation.grade=2");

        assertThat(run.sample("L1-T1", 95).mode()).isEqualTo("supervised_manual");
        assertThat(run.sample("L1-T1", 140).mode()).isEqualTo("automatic");
        assertThat(run.departureS("L1-T1", "S2")
                        - Time.seconds(run.callAt("L1-T1", "S2").arrivalUs()))
                .isBetween(30.6, 33.0);
    }

    @Test
    void fullAutomaticRunsUnattendedLinesAndTheTurnbacksOfAttendedOnes() {
        Outcome attended = withALayover("operation.grade=3");

        assertThat(Line.with("").samples()).allMatch(sample -> sample.mode().equals("full_automatic"));
        assertThat(attended.sample("L1-T1", 30).mode()).isEqualTo("automatic");
        assertThat(attended.samples().stream().filter(sample -> sample.track().endsWith("siding")))
                .isNotEmpty()
                .allMatch(sample -> sample.mode().equals("full_automatic"));
    }

    @Test
    void fullAutomaticAlsoTakesAnAttendedTrainOutOfItsDepotWithItsDoorsShut() {
        Outcome run = Line.with("", "operation.grade=2", "depot.stations=[S1]");

        assertThat(run.samplesOf("L1-T3", 60, 89))
                .isNotEmpty()
                .allMatch(sample -> sample.doors().isEmpty());
        assertThat(run.sample("L1-T3", 130).mode()).isEqualTo("full_automatic");
        assertThat(run.sample("L1-T3", 240).mode()).isEqualTo("automatic");
    }

    @Test
    void couplingKeepsUnderFifteenKilometresAnHourUpToTheWaitingUnit() {
        Outcome run = Line.with("{type: couple, train: L1-T1, at: 20s}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.topSpeedMs("L1-T3", "coupling")).isBetween(1.0, 15 / 3.6);
        assertThat(run.events(EventType.TRAIN_REFORMED, "L1-T3").get(0).details())
                .containsEntry("length_m", 240.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio-blackout                | radio_timeout
            wheel-slip, share: 50%        | lost_position
            integrity-lost                | lost_integrity
            door-fault                    | doors
            onboard-failure, computers: 2 | vital_output
            obstacle                      | obstacle
            derailment                    | derailment
            """)
    void emergencyBrakeHoldsToAStandstillAndIsThenAcknowledged(String fault, String cause) {
        Outcome run =
                Line.with("{train: L1-T1, at: 10s, for: 25s, type: " + fault + "}", "signalling.position_limit=10m");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.EMERGENCY_BRAKE, "L1-T1")).containsExactly(cause);
        assertThat(run.sample("L1-T1", (int) run.timeS(EventType.EMERGENCY_BRAKE_RELEASED, "L1-T1") - 2)
                        .speedMs())
                .isZero();
    }

    @Test
    void cutOutLeavesTheDriverAloneAndFollowersKeepAxleCounterDistance() {
        String stall = "{type: train-stall, train: L1-T1, at: 40s, for: 4min}";
        Outcome run = Line.with(
                "{type: cut-out, train: L1-T1, at: 2s, for: 6min}, {type: door-fault, train: L1-T1, at: 20s, for: 2s}, "
                        + stall,
                "service.headway=3min");

        run.assertSafeAndEveryTripDone();
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.topSpeedMs("L1-T1", "cut_out")).isLessThan(Line.RESTRICTED_MS);
        Outcome far = Line.with(
                "{type: cut-out, train: L1-T1, at: 2s}, {type: train-stall, train: L1-T1, at: 100s, for: 4min}");
        assertThat(far.sample("L1-T3", 300).frontM())
                .isCloseTo(Line.blockStartM(far.sample("L1-T1", 300).rearM()) - 25, within(6.0));
    }

    @Test
    void otherTrainControlProtectsATrainBeyondTheBoundaryOfTheEquippedArea() {
        Outcome run = Line.with(
                "{type: radio-blackout, zone: L1-Z2}, {type: radio-blackout, at: 8min, line: L1, from: 5km}",
                "signalling.unequipped_zones=[L1-Z2]");

        assertThat(run.number("service.trips_completed")).isEqualTo(4);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.samples().stream().filter(sample -> Math.abs(sample.frontM() - 4200) > 30))
                .allMatch(sample ->
                        sample.mode().equals(sample.frontM() > 4200 ? "other_train_control" : "full_automatic"));
    }

    @Test
    void gradeZeroRunsOnSightAtTheRestrictedSpeed() {
        Outcome run = Line.with("", "operation.grade=0", "signalling.restricted_speed=50km/h");

        run.assertSafeAndEveryTripDone();
        assertThat(run.topSpeedMs("L1-T1", "restricted_manual")).isBetween(45 / 3.6, 50 / 3.6);
    }

    @Test
    void theGradeDecidesHowLongAStoppedTrainWaitsAndSoWhatABlackoutCosts() {
        List<Outcome> runs = Stream.of("grade=2", "grade=3", "recovered_by=control-centre", "grade=4")
                .map(who -> Line.with("{type: radio-blackout, train: L1-T1, at: 40s, for: 12min}", "operation." + who))
                .toList();
        List<Double> waitsS = runs.stream()
                .map(run -> run.timeS(EventType.EMERGENCY_BRAKE_RELEASED, "L1-T1")
                        - run.timeS(EventType.EMERGENCY_BRAKE, "L1-T1"))
                .toList();

        // 15 s, 40 s, 1 min and 10 min, after 16 s to stop and before 3 s to release the brake.
        List<Integer> expectedS = List.of(34, 59, 79, 619);
        IntStream.range(0, 4).forEach(who -> assertThat(waitsS.get(who)).isCloseTo(expectedS.get(who), within(2.0)));
        assertThat(runs.get(3).number("service.delay_s.mean"))
                .as("unattended, against with drivers")
                .isGreaterThan(1.5 * runs.get(0).number("service.delay_s.mean"));
    }
}
