package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.chaos.MainLine.KMH;
import static org.railfabric.chaos.MainLine.TRAIN;
import static org.railfabric.chaos.MainLine.first;
import static org.railfabric.chaos.MainLine.number;
import static org.railfabric.chaos.MainLine.speedsMs;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** The border lies at 4,200 m, and its signal for T1 at 4,175 m. */
class LevelTransitionsTest {
    private static Outcome from(String first, String second, String faults) {
        return Line.with(
                faults,
                "signalling={system: " + first + ", areas: [{zones: [L1-Z2], system: " + second + "}]}",
                "service={trips: 1, turnback: false}",
                "etcs.recorder=true",
                "duration=20min");
    }

    @ParameterizedTest
    @CsvSource({"cbtc, etcs-l1", "cbtc, etcs-l2", "fixed-block, etcs-l1", "fixed-block, etcs-l2", "etcs-l1, etcs-l2"})
    void trainsCrossABorderBothWaysAtFullSpeedAndUnderSupervision(String first, String second) {
        Outcome run = from(first, second, "");

        run.assertSafeAndEveryTripDone();
        assertThat(run.events(EventType.LEVEL_TRANSITION)).hasSize(2);
        assertThat(run.samples().stream().filter(sample -> Math.abs(sample.frontM() - 4200) < 250))
                .isNotEmpty()
                .allMatch(
                        sample -> sample.speedMs() > 75 * KMH && !sample.mode().equals("staff_responsible"));
        assertThat(run.number("safety.emergency_brakes") + run.number("etcs.service_brakes"))
                .isZero();
    }

    @Test
    void theBorderGroupIntoLevel1SendsPackets3And5And12And21And27And41() {
        Outcome run = from("cbtc", "etcs-l1", "");

        assertThat(first(run, EventType.BALISE_GROUP, "signal")
                        .details()
                        .get("packets")
                        .toString()
                        .split(" "))
                .contains("3", "5", "12", "21", "27", "41");
        assertThat(run.sample(TRAIN, 60).mode()).isEqualTo("full_automatic");
        assertThat(run.sample(TRAIN, 500).mode()).isEqualTo("full_supervision");
    }

    /** The train is 120 m long, and reports every 2 s. */
    @Test
    void fromLevel2To1TheLevelChanges100mPastTheSignalAndTheSessionEndsOnceTheRearIsOut() {
        Outcome run = from("etcs-l2", "etcs-l1", "");

        assertThat(number(first(run, EventType.LEVEL_TRANSITION, "level_1"), "position_m"))
                .isCloseTo(4275, within(5.0));
        assertThat(number(first(run, EventType.RBC_SESSION, "ended"), "position_m"))
                .isBetween(4320.0, 4420.0);
    }

    @Test
    void fromLevel2ToANationalSystemUnacknowledgedTheServiceBrakeComes5sAfterTheBorder() {
        Outcome run = from("etcs-l2", "fixed-block", "{type: driver-unresponsive, train: L1-T1, at: 5min, for: 3min}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.SERVICE_BRAKE, TRAIN)).containsExactly("unacknowledged");
        assertThat(run.timeS(EventType.SERVICE_BRAKE, TRAIN) - run.timeS(EventType.LEVEL_TRANSITION, TRAIN))
                .isCloseTo(5, within(0.01));
        assertThat(run.sample(TRAIN, 470).speedMs()).isZero();
    }

    @Test
    void aNationalModuleThatIsNotInHotStandbyAfter10sCountsAsFailed() {
        Outcome run = from("etcs-l2", "fixed-block", "{type: national-module-failure, train: L1-T1, for: 10min}");

        double announcedS = run.events(EventType.BALISE_GROUP, TRAIN).stream()
                .filter(event -> event.details().get("packets").toString().contains("41"))
                .mapToDouble(event -> Time.seconds(event.timeUs()))
                .findFirst()
                .orElseThrow();
        assertThat(run.timeS(EventType.PART_FAILED, TRAIN) - announcedS).isCloseTo(10, within(0.01));
        assertThat(speedsMs(run, 4450, 5200)).allMatch(speedMs -> speedMs <= 30 * KMH);
    }

    @Test
    void anUnfittedAreaIsRunAt50KmhAndNeedsNoAcknowledgement() {
        Outcome run = from("etcs-l1", "unfitted", "{type: driver-unresponsive}");

        assertThat(run.number("service.trips_completed")).isEqualTo(2);
        assertThat(run.topSpeedMs(TRAIN, "unfitted")).isBetween(48 * KMH, 50 * KMH);
        assertThat(run.number("etcs.service_brakes") + run.number("safety.emergency_brakes"))
                .isZero();
    }

    @Test
    void aCarelessDriverIsStillProtectedByANationalSystem() {
        Outcome run = Line.with(
                "{type: train-stall, train: L1-T1, at: 140s, for: 3min}, {type: driver-overrun, train: L1-T3}",
                "signalling.areas=[{zones: [L1-Z2], system: etcs-l1}]");

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.sample("L1-T1", 300).rearM() - run.sample("L1-T3", 300).frontM())
                .isBetween(27.0, 40.0);
    }
}
