package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** Two-out-of-three channels, standby onboard computers, and their availability. */
class RedundancyTest {
    @Test
    void oneFailedChannelChangesNothing() {
        Outcome run = Line.with("{type: channel-failure, zone: L1-Z1}");

        assertThat(run.samples()).isEqualTo(Line.with("").samples());
        assertThat(run.number("availability.zones.share")).isEqualTo(1);
    }

    @Test
    void twoFailedChannelsStopTheZone() {
        Outcome run = Line.with(
                "{type: channel-failure, zone: L1-Z1, for: 60s}, {type: channel-failure, zone: L1-Z1, at: 36s, for: 5min}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.EMERGENCY_BRAKE, "L1-T1")).isBetween(38.0, 40.0);
        assertThat(run.timeS(EventType.RESTART, "L1-Z1")).isEqualTo(60);
        assertThat(run.number("availability.zones.share")).isCloseTo(1 - 24 / 4800.0, within(1e-7));
        // The 95 % point of chi-squared with 4 degrees of freedom is 9.4877.
        assertThat(run.number("availability.zones.outages_per_hour_high"))
                .isCloseTo(9.4877 / 2 / (4776 / 3600.0), within(1e-4));
    }

    @Test
    void theStandbyOnboardComputerTakesOverWithoutAStop() {
        Outcome run = Line.with("{type: onboard-failure, train: L1-T1, at: 40s}");

        assertThat(run.timeS(EventType.STANDBY_TAKEOVER, "L1-T1")).isEqualTo(40);
        assertThat(run.samples()).isEqualTo(Line.with("").samples());
    }

    @ParameterizedTest
    @CsvSource({"2, 15", "4, 600"})
    void aTrainWithNoComputerLeftIsCutOutOnceSomebodyHasReachedIt(int grade, int afterS) {
        Outcome run =
                Line.with("{type: onboard-failure, computers: 2, train: L1-T1, at: 40s}", "operation.grade=" + grade);

        assertThat(run.events(EventType.MODE_CHANGE, "L1-T1"))
                .filteredOn(event -> event.cause().equals("cut_out"))
                .extracting(event -> Math.round(Time.seconds(event.timeUs())))
                .containsExactly(40L + afterS);
        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(1);
    }

    @Test
    void randomFailuresGiveTheAvailabilityOfTheoryWithinTheBound() {
        Outcome run = Outcome.of("""
                duration: 2h
                network: {generate: {stations: 40, spacing: 200m}}
                service: {trips: 1, turnback: false}
                reliability: {zone_channel: {mtbf: 80s, repair: 20s}}
                """);

        // A channel is up for 0.8 of the time; two or more of three for 0.8³ + 3 × 0.8² × 0.2.
        assertThat(run.number("availability.zones.share")).isCloseTo(0.896, within(0.012));
        assertThat(run.number("availability.zones.share_low")).isBetween(0.87, run.number("availability.zones.share"));
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
    }

    @Test
    void aTrainsTwoComputersAreBothDownForTheSquareOfTheirShare() {
        Outcome run = Line.with(
                "",
                "reliability.onboard_computer={mtbf: 40s, repair: 10s}",
                "service.trips=unlimited",
                "service.headway=3min");

        assertThat(run.number("availability.onboard.share")).isCloseTo(1 - 0.2 * 0.2, within(0.012));
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
    }
}
