package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;

class EquipmentFaultTest {
    @Test
    void anObstructedDoorRetriesAlarmsAndHoldsTheTrainUntilItIsFree() {
        Outcome run = Line.with("{type: door-obstructed, train: L1-T1, station: S2, for: 4min}");

        assertThat(run.events(EventType.DOOR_ALARM)).extracting(Event::entity).containsExactly("L1-T1");
        // At worst it has just reopened, and takes 3 s each way.
        assertThat(Time.seconds(run.callsOf("L1-T1").get(1).departureUs())).isBetween(240.0, 247.0);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void noTrainPassesASwitchThatHasNotReachedItsEndPosition() {
        Outcome run = Line.with("{type: switch-stuck, station: S8, for: 20min}", "service.trips=12", "duration=55min");

        assertThat(run.samples())
                .filteredOn(sample -> sample.track().equals("L1:down-crossover"))
                .isNotEmpty()
                .allMatch(sample -> sample.timeUs() > Time.micros(1204));
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void theFirstTrainSweepsABlockedSectionAndTheNextRunsThrough() {
        Outcome run =
                Line.with("{type: axle-counter-blocked, line: L1, from: 2000m, to: 2001m}", "service.headway=8min");

        assertThat(run.events(EventType.SECTION_SUSPECT))
                .extracting(Event::cause)
                .containsExactly("no_report", "no_report");
        assertThat(run.events(EventType.MODE_CHANGE))
                .extracting(Event::entity)
                .containsExactly("L1-T1", "L1-T1", "L1-T2", "L1-T2");
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void oneDeadBaliseIsOnlyReported() {
        Outcome run = Line.with("{type: balise-dead, line: L1, from: 500m, to: 680m}");

        assertThat(run.events(EventType.BALISE_MISSED)).hasSize(4);
        assertThat(run.number("safety.emergency_brakes")).isZero();
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void withoutBalisesThePositionIsLostWhereTheIntervalPassesItsLimitAndIsGivenBack() {
        Outcome run = Line.with("{type: balise-dead, train: L1-T1, for: 4min}");

        // 30 m of interval, less 11 cm at the start, at 2 % of a distance that is measured to within 1.5 %.
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).singleElement().satisfies(brake -> {
            assertThat(brake.cause()).isEqualTo("lost_position");
            assertThat((double) brake.details().get("position_m")).isCloseTo(1494.5, within(27.0));
            assertThat(brake.details()).containsEntry("fault", 0);
        });
        assertThat(run.events(EventType.TRAIN_RELOCATED))
                .extracting(Event::cause)
                .containsExactly("lost_position");
        assertThat(run.events(EventType.TRAIN_SIEVED)).hasSize(1);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aTrainThatIsUnsureOfItsPlaceKeepsItsDoorsShutUnlessItIgnoresTheUncertainty() {
        String dead = "{type: balise-dead, station: S3}";

        Outcome careful = Line.with(dead);
        assertThat(careful.events(EventType.STOP_MISSED)).hasSize(4);
        careful.assertSafeAndEveryTripDone();

        Outcome careless = Line.with(dead, "disable=[position-uncertainty]");
        assertThat(careless.number("safety.violations_by_kind.doors_open_off_platform"))
                .isPositive();
    }

    @Test
    void slippingWheelsNeverPutATrainOutsideItsProtection() {
        Line.with(
                        "{type: wheel-slip, share: 30%, for: 20min}, {type: train-stall, train: L1-T1, at: 3min, for: 5min}",
                        "duration=60min")
                .assertSafeAndEveryTripDone();
    }

    @Test
    void aTrainThatReportsHalfItsLengthIsRunInto() {
        Outcome run = Line.with("""
                {type: short-length, train: L1-T1, reports: 60m},
                {type: train-stall, train: L1-T1, at: 3min}""", "duration=8min");

        assertThat(run.number("safety.violations_by_kind.collision")).isEqualTo(1);
    }

    @Test
    void aBlindCounterLetsTheZoneForgetASilentTrain() {
        Outcome run = Line.with("""
                {type: axle-counter-blind, train: L1-T1},
                {type: radio-blackout, train: L1-T1, at: 40s}""", "duration=6min");

        assertThat(run.number("safety.violations")).isPositive();
    }
}
