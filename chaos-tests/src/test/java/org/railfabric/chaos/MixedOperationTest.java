package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fixed block, unequipped trains, and several types of train. */
class MixedOperationTest {
    private static final String STALL = "{type: train-stall, train: L1-T1, at: 35s, for: 4min}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "signalling.system=fixed-block",
                "signalling.unequipped_zones=[L1-Z1]",
                "fleet=[{trains: [L1-T1], equipped: false}]",
                "fleet=[{trains: [L1-T3], equipped: false}]"
            })
    void aFollowerStopsShortOfTheBlockThatItsLeaderIsIn(String setting) {
        Outcome run = Line.with(STALL, setting);

        run.assertSafeAndEveryTripDone();
        assertThat(run.sample("L1-T3", 260).frontM())
                .isCloseTo(Line.blockStartM(run.sample("L1-T1", 260).rearM()) - 25, within(6.0));
    }

    @Test
    void equippedTrainsKeepMovingBlockBesideUnequippedOnes() {
        Outcome run = Line.with(STALL, "fleet=[{every: 2, equipped: false}]");

        assertThat(run.sample("L1-T1", 260).rearM() - run.sample("L1-T3", 260).frontM())
                .isBetween(27.0, 40.0);
        assertThat(run.sample("L1-T2", 30).mode()).isEqualTo("other_train_control");
    }

    @Test
    void fixedBlockNeedsNoRadio() {
        Outcome run = Line.with("{type: radio-blackout}", "signalling.system=fixed-block");

        assertThat(run.number("service.trips_completed")).isEqualTo(4);
        assertThat(run.number("radio.telegrams")).isZero();
        assertThat(run.number("telegrams.accepted")).isPositive();
    }

    @Test
    void eachTypeKeepsItsOwnLengthAndSpeedAndTheSlowestSetsTheTimetable() {
        Outcome run = Line.with("", "fleet=[{trains: [L1-T3], length: 150m, max_speed: 60km/h}]");

        run.assertSafeAndEveryTripDone();
        assertThat(run.sample("L1-T1", 40).frontM() - run.sample("L1-T1", 40).rearM())
                .isCloseTo(120, within(0.01));
        assertThat(run.sample("L1-T3", 130).frontM() - run.sample("L1-T3", 130).rearM())
                .isCloseTo(150, within(0.01));
        assertThat(run.topSpeedMs("L1-T3", "full_automatic")).isBetween(16.0, 60 / 3.6);
        assertThat(run.number("service.delay_s.max")).isLessThan(2);
    }

    /** Its claim was within a long train's length of the junction, and so it was given the siding ahead of a short one. */
    @Test
    void aTrainDoesNotQueueForAJunctionPastAShorterOne() {
        Outcome run = Outcome.of("""
                duration: 30min
                network: {generate: {stations: 2, spacing: 800m}}
                fleet: [{every: 1, length: 40m, mass: 90t}]
                service: {headway: 60s, dwell: 20s}
                faults: [{type: ats-crash, module: route-setting, standby: false, at: 1min, for: 4min}]
                """);

        assertThat(run.number("service.trains_waiting_at_end")).isZero();
    }
}
