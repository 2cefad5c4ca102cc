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

class CrashTest {
    private static final String HIDDEN_TRAIN = """
            {type: radio-blackout, train: L1-T1, at: 100s, for: 330s},
            {type: zone-crash, zone: L1-Z1, at: 140s, for: 5s}""";

    @Test
    void aStandbyTakesOverWithoutABrake() {
        Outcome run = Line.with("{type: zone-crash, zone: L1-Z1, at: 2min, for: 5min, standby: true}");

        assertThat(run.events(EventType.STANDBY_TAKEOVER))
                .extracting(Event::timeUs)
                .containsExactly(Time.micros(121));
        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.number("service.delay_s.max")).isLessThan(3);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aSecondCrashFindsNoStandbyLeft() {
        Outcome run = Line.with("""
                {type: zone-crash, zone: L1-Z1, at: 1min, for: 5min, standby: true},
                {type: zone-crash, zone: L1-Z1, at: 2min, for: 10s, standby: true}""");

        assertThat(run.events(EventType.RESTART)).hasSize(1);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aRestartedZoneBrakesItsOwnTrainsAndMovesNoneUntilAllMustStand() {
        Outcome run = Line.with("{type: zone-crash, zone: L1-Z1, at: 140s, for: 1ms}");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .extracting(Event::entity)
                .containsExactlyInAnyOrder("L1-T1", "L1-T3");
        assertThat(run.events(EventType.TRAIN_ADOPTED)).hasSize(2);
        // Timers of 1.1 × 14.4 s, 1.3 s to bite, and 23.6 s to brake from 85 km/h.
        assertThat(run.events(EventType.SECTION_SUSPECT))
                .isNotEmpty()
                .allSatisfy(
                        suspect -> assertThat(Time.seconds(suspect.timeUs())).isCloseTo(140.2 + 40.75, within(0.3)));
        assertThat(List.of("L1-T1", "L1-T3"))
                .allMatch(train -> run.sample(train, 165).frontM()
                        == run.sample(train, 180).frontM());
        assertThat(run.events(EventType.TRAIN_SIEVED)).hasSize(2);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aRestartedZoneKeepsItsTrainsOffOneThatItCannotHear() {
        Outcome run = Line.with(HIDDEN_TRAIN, "signalling.restricted_after=6min");

        assertThat(run.events(EventType.TRAIN_ADOPTED, "L1-T1")).allMatch(event -> event.timeUs() > Time.micros(430));
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void withoutItsCautionItGivesThatTrainsTrackAway() {
        Outcome run = Line.with(HIDDEN_TRAIN, "signalling.restricted_after=6min", "disable=[restart-caution]");

        assertThat(run.number("safety.violations_by_kind.overlapping_authorities"))
                .isPositive();
    }

    @Test
    void aZoneThatStaysDownIsWorkedByHandAtRestrictedSpeed() {
        Outcome run = Line.with("{type: zone-crash, zone: L1-Z1, at: 140s, for: 10min}");

        assertThat(run.sample("L1-T1", 700).frontM())
                .isGreaterThan(run.sample("L1-T1", 200).frontM() + 1000);
        assertThat(run.samplesOf("L1-T1"))
                .filteredOn(sample -> sample.timeUs() > Time.micros(170)
                        && sample.timeUs() < Time.micros(740)
                        && sample.frontM() < 4200)
                .allMatch(sample -> sample.speedMs() <= Line.RESTRICTED_MS);
        run.assertSafeAndEveryTripDone();
    }

    /** The first train's front crosses the border at about 390 s. */
    @ParameterizedTest
    @CsvSource({"Z1, 370", "Z1, 384", "Z1, 390", "Z1, 394", "Z2, 370", "Z2, 384", "Z2, 390", "Z2, 394"})
    void eitherZoneMayCrashAsATrainCrossesTheirBorder(String zone, int atS) {
        Line.with("{type: zone-crash, zone: L1-" + zone + ", at: " + atS + "s, for: 2s}", "duration=25min")
                .assertSafeAndEveryTripDone();
    }

    @Test
    void anAtsStandbyDelaysNobody() {
        Outcome run = Line.with("{type: ats-crash, at: 10min, for: 10min}", "service.trips=12", "duration=35min");

        assertThat(run.events(EventType.STANDBY_TAKEOVER)).hasSize(8);
        assertThat(run.number("service.delay_s.max")).isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable", "tracking", "route-setting"})
    void withoutAnAtsModuleTrainsWaitSafelyAtTheTerminusUntilItIsBack(String module) {
        Outcome run = Line.with(
                "{type: ats-crash, module: " + module + ", standby: false, at: 11min, for: 8min}",
                "service.trips=12",
                "duration=50min");

        assertThat(run.number("service.delay_s.max")).isGreaterThan(120);
        assertThat(run.number("safety.emergency_brakes")).isZero();
        run.assertSafeAndEveryTripDone();
    }
}
