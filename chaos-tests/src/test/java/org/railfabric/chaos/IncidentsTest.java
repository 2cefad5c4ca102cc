package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;

/** Each incident, named as in the manual. */
class IncidentsTest {
    /** Between S2 and S3. */
    private static final String TUNNEL = "line: L1, from: 1700m, to: 2000m";

    private static boolean isInTunnel(Observation.Sample sample) {
        return sample.track().matches("L1:(up|down)")
                && Math.max(sample.frontM(), sample.rearM()) > 1700
                && Math.min(sample.frontM(), sample.rearM()) < 2000;
    }

    @Test
    void passengerAlarmBrakesATrainThatHasNotClearedThePlatform() {
        Outcome run = Line.with("{type: passenger-alarm, train: L1-T1, at: 114s, for: 30s}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.EMERGENCY_BRAKE, "L1-T1")).containsExactly("passenger_alarm");
        assertThat(run.sample("L1-T1", 140).rearM()).isLessThan(1200);
    }

    @Test
    void passengerAlarmLetsATrainInTheTunnelRunOnToTheNextStation() {
        Outcome run = Line.with("{type: passenger-alarm, train: L1-T1, at: 130s, for: 2min}");

        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.delayS(run.callAt("L1-T1", "S3"))).isLessThan(2);
        assertThat(run.departureS("L1-T1", "S3")).isBetween(250.0, 258.0);
    }

    @Test
    void fireOnBoardRunsToTheNextStationAndReleasesTheDoorsThere() {
        Outcome run =
                Line.with("{type: train-fire, train: L1-T1, at: 112s, for: 4min}, {type: skip-stop, station: S3}");

        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.samplesOf("L1-T1", 195, 350))
                .allMatch(sample -> Math.abs(sample.frontM() - 2400) < 0.3
                        && !sample.doors().isEmpty());
        assertThat(run.causes(EventType.ALARM, "L1-T1")).containsExactly("train_fire");
    }

    @Test
    void smokeInAStationLetsTheApproachingTrainRunThroughHoldsTheNextAndStopsThoseBehind() {
        Outcome run = Line.with("{type: station-smoke, station: S3, at: 130s, for: 4min}", "service.trips=3");

        run.assertSafeAndEveryTripDone();
        assertThat(run.callAt("L1-T1", "S3").isPassed()).isTrue();
        assertThat(run.samplesOf("L1-T1", 150, 190)).allMatch(sample -> sample.speedMs() > 21);
        assertThat(run.sample("L1-T3", 360))
                .matches(sample -> Math.abs(sample.frontM() - 1200) < 0.3
                        && !sample.doors().isEmpty());
        assertThat(run.sample("L1-T5", 360)).matches(sample -> sample.speedMs() == 0 && sample.frontM() < 1080);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
    }

    @Test
    void smokeInATunnelLetsTrainsInsideRunOnAndNoneEnter() {
        Outcome run = Line.with("{type: tunnel-smoke, " + TUNNEL + ", at: 145s, for: 3min}");

        run.assertSafeAndEveryTripDone();
        assertThat(isInTunnel(run.sample("L1-T1", 145))).isTrue();
        assertThat(run.delayS(run.callAt("L1-T1", "S3"))).isLessThan(2);
        assertThat(run.sample("L1-T3", 320).frontM()).isBetween(1665.0, 1675.0);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
    }

    @Test
    void doorsOpenedInATunnelCloseTheTrackThenCutThePowerThenReleaseTheExits() {
        // T1 stops near 4,700 m, where T4 is about to pass.
        Outcome run = Line.with("{type: doors-opened, train: L1-T1, at: 352s, for: 3min}");

        run.assertSafeAndEveryTripDone();
        List<Event> orders = run.events(EventType.ORDER_GIVEN, "L1-T1");
        assertThat(orders).extracting(Event::cause).containsExactly("stop_all", "power_off");
        assertThat(orders.get(0).timeUs()).isLessThan(orders.get(1).timeUs());
        int releasedS = (int) Math.ceil(run.timeS(EventType.EXITS_RELEASED, "L1-T1"));
        assertThat(releasedS).isGreaterThan((int) Time.seconds(orders.get(1).timeUs()));
        double atM = run.sample("L1-T1", releasedS).frontM();
        assertThat(Stream.of("L1-T1", "L1-T3", "L1-T4").flatMap(train -> run.samplesOf(train, releasedS, 532).stream()))
                .allMatch(sample -> sample.speedMs() == 0 || Math.abs(sample.frontM() - atM) > 250);
    }

    @Test
    void anObstacleBrakesTheTrainUntilALoggedResetAndLeavesTheOtherTrackAlone() {
        Outcome run = Line.with(
                "{type: obstacle, train: L1-T1, at: 352s, for: 1s}, {type: reset, train: L1-T1, at: 10min}",
                "operation.reset_after=never");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.RESET, "L1-T1")).isEqualTo(600);
        assertThat(run.timeS(EventType.EMERGENCY_BRAKE_RELEASED, "L1-T1")).isBetween(603.0, 605.0);
        assertThat(run.delayS(run.callAt("L1-T4", "S4"))).isLessThan(2);
    }

    @Test
    void aDerailmentAlsoStopsOpposingTraffic() {
        Outcome run = Line.with("{type: derailment, train: L1-T1, at: 352s, for: 4min}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.sample("L1-T4", 590).speedMs()).isZero();
        assertThat(run.sample("L1-T4", 590).frontM())
                .isGreaterThan(run.sample("L1-T1", 590).frontM() + 200);
    }

    @Test
    void tunnelIntrusionEnforcesALowSpeedOrClosesTheTrack() {
        Outcome slow = Line.with("{type: tunnel-intrusion, " + TUNNEL + "}");
        Outcome closed = Line.with("{type: tunnel-intrusion, close: true, " + TUNNEL + "}");

        assertThat(slow.samples().stream().filter(IncidentsTest::isInTunnel))
                .isNotEmpty()
                .allMatch(sample -> sample.speedMs() <= 15 / 3.6);
        assertThat(closed.samples()).noneMatch(IncidentsTest::isInTunnel);
    }

    @Test
    void aDeadTractionSectionKeepsTrainsAtTheLastStationBeforeIt() {
        Outcome run = Line.with("{type: traction-dead, zone: L1-Z2, at: 30s, for: 8min}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.departureS("L1-T1", "S4")).isBetween(510.0, 520.0);
        assertThat(run.causes(EventType.TRAIN_HELD, "L1-T1")).startsWith("closure");
        assertThat(run.sample("L1-T2", 50).speedMs())
                .as("it coasts")
                .isBetween(20.0, run.sample("L1-T2", 31).speedMs() - 0.5);
        assertThat(run.departureS("L1-T2", "S7")).isGreaterThanOrEqualTo(510);
    }

    @Test
    void gatesCloseOnlyWithNoTrainOrAuthorityAcrossThemAndNeverTrapATrain() {
        Outcome run = Line.with("{type: close-gates, " + TUNNEL
                + ", at: 145s, for: 4min}, {type: train-stall, train: L1-T1, at: 141s, for: 1min}");

        run.assertSafeAndEveryTripDone();
        List<Event> gates = run.events(EventType.GATES, "L1-Z1");
        assertThat(gates).extracting(Event::cause).containsExactly("shut", "open");
        assertThat(isInTunnel(run.sample("L1-T1", 200))).isTrue();
        assertThat(Time.seconds(gates.get(1).timeUs()))
                .as("they take 20 s to open")
                .isBetween(405.0, 407.0);
        assertThat(run.samples().stream()
                        .filter(sample -> sample.timeUs() >= gates.get(0).timeUs()
                                && sample.timeUs() <= gates.get(1).timeUs()))
                .noneMatch(IncidentsTest::isInTunnel);
    }

    @Test
    void aWorkSiteHasABufferAdmitsItsWorksTrainSlowlyAndIsHandedBackWithARestriction() {
        Outcome run = Line.with(
                "{type: work-site, " + TUNNEL
                        + ", works_train: L1-T1, for: 6min, handback_speed: 40km/h, handback_for: 2min}",
                "service.trips=3",
                "service.headway=4min");

        run.assertSafeAndEveryTripDone();
        assertThat(run.samplesOf("L1-T1").stream().filter(IncidentsTest::isInTunnel))
                .isNotEmpty()
                .allMatch(sample -> sample.speedMs() <= 15 / 3.6);
        assertThat(topInTunnelMs(run, "L1-T3")).isBetween(10.5, 40 / 3.6);
        assertThat(topInTunnelMs(run, "L1-T5")).isGreaterThan(21);
        assertThat(Line.with("{type: work-site, " + TUNNEL + "}")
                        .sample("L1-T1", 300)
                        .frontM())
                .isBetween(1615.0, 1625.0);
    }

    private static double topInTunnelMs(Outcome run, String train) {
        return run.samplesOf(train).stream()
                .filter(IncidentsTest::isInTunnel)
                .mapToDouble(Observation.Sample::speedMs)
                .max()
                .orElseThrow();
    }

    @Test
    void vehicleFaultAStrandsTheTrainUntilItIsRescuedByCoupling() {
        Outcome run = Line.with("{type: vehicle-fault, class: A, train: L1-T1, at: 130s}", "service.trips=3");

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.causes(EventType.TRAIN_LEFT, "L1-T1")).containsExactly("coupled");
        assertThat(run.causes(EventType.TRAIN_WITHDRAWN, "L1-T3")).containsExactly("rescue");
        int coupledS = (int) Math.ceil(run.timeS(EventType.TRAIN_REFORMED, "L1-T3"));
        assertThat(run.sample("L1-T3", coupledS + 12).speedMs()
                        - run.sample("L1-T3", coupledS + 7).speedMs())
                .as("one unit's 310 kN, less 8 kN of resistance, on 556 t")
                .isCloseTo(5 * 302 / 556.0, within(0.05));
        assertThat(run.events(EventType.TRAIN_LEFT, "L1-T3")
                        .get(0)
                        .details()
                        .get("position_m")
                        .toString())
                .matches("(8399|8400)\\..*");
        assertThat(run.number("service.trips_cancelled")).isEqualTo(2);
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
        assertThat(run.number("service.trips_overdue")).isZero();
    }

    private static Outcome allDayWith(String vehicleFault) {
        return Line.with(
                "{type: vehicle-fault, train: L1-T1, at: 130s, for: 1s, class: " + vehicleFault + "}",
                "service.trips=unlimited",
                "service.headway=4min");
    }

    @Test
    void vehicleFaultBWithdrawsTheTrainAtTheNextStation() {
        Outcome run = allDayWith("B");

        assertThat(run.timeS(EventType.TRAIN_WITHDRAWN, "L1-T1")).isBetween(218.0, 219.0);
        assertThat(run.samplesOf("L1-T1", 218, 2400))
                .allMatch(sample -> sample.doors().isEmpty());
        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).isEmpty();
        assertThat(run.causes(EventType.TRAIN_LEFT, "L1-T1")).containsExactly("withdrawn");
        assertThat(run.number("service.holds"))
                .as("nobody is held for its cancelled trips")
                .isZero();
    }

    @Test
    void vehicleFaultCWithdrawsTheTrainAtTheTerminus() {
        Outcome run = allDayWith("C");

        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(1);
        assertThat(run.timeS(EventType.TRAIN_LEFT, "L1-T1")).isBetween(7 * 109.0, 7 * 109.0 + 1);
        assertThat(run.number("service.trips_cancelled"))
                .as("those at 16 and 32 min")
                .isEqualTo(2);
    }

    @Test
    void vehicleFaultDLetsTheTrainRunToTheEndOfTheDay() {
        Outcome run = allDayWith("D");

        assertThat(run.causes(EventType.ALARM, "L1-T1")).containsExactly("vehicle_fault_d");
        assertThat(run.events(EventType.TRIP_STARTED, "L1-T1")).hasSize(3);
        assertThat(run.number("service.trips_cancelled")).isZero();
    }

    @Test
    void oneTrainSilentBrakesHoldsItsFollowerAndMovesOnRestrictedUntilItIsSieved() {
        Outcome run = Line.with(
                "{type: radio-blackout, train: L1-T1, at: 130s, for: 4min}", "signalling.restricted_after=2min");

        run.assertSafeAndEveryTripDone();
        assertThat(run.sample("L1-T3", 260).frontM())
                .isLessThan(run.sample("L1-T1", 130).rearM() - 25);
        assertThat(run.sample("L1-T1", 300).mode()).isEqualTo("restricted_driverless");
        assertThat(run.timeS(EventType.TRAIN_SIEVED, "L1-T1")).isGreaterThan(370);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone-crash", "radio-blackout"})
    void aZoneOrItsRadioDownBrakesAllItsTrainsWhichThenProceedRestrictedAtAxleCounterSpacing(String fault) {
        Outcome run = Line.with("{type: " + fault + ", zone: L1-Z1, at: 130s, for: 8min}");

        run.assertSafeAndEveryTripDone();
        for (String train : List.of("L1-T1", "L1-T3")) {
            assertThat(run.timeS(EventType.EMERGENCY_BRAKE, train)).isBetween(132.0, 134.0);
            assertThat(run.samplesOf(train, 200, 500))
                    .anyMatch(sample -> sample.speedMs() > 5)
                    .allMatch(sample -> sample.speedMs() <= Line.RESTRICTED_MS);
        }
        assertThat(run.samplesOf("L1-T3", 200, 500))
                .allMatch(behind -> behind.frontM()
                        < Line.blockStartM(run.sample("L1-T1", (int) Time.seconds(behind.timeUs()))
                                .rearM()));
    }

    @Test
    void aZoneStopsOpposingTrafficForADerailmentEvenWhileTheOperatorsModuleIsDown() {
        Outcome run = Line.with(
                "{type: derailment, train: L1-T1, at: 352s}, {type: ats-crash, module: operator, standby: false}");

        assertThat(run.sample("L1-T4", 2000).frontM())
                .isGreaterThan(run.sample("L1-T1", 2000).frontM() + 200);
    }

    @Test
    void anEvacuationOutlastsARestartThatLosesSightOfItsTrain() {
        Outcome run = Line.with(
                "{type: doors-opened, train: L1-T1, at: 352s}, {type: radio-blackout, train: L1-T1, at: 7min}, {type: zone-crash, zone: L1-Z2, at: 430s, for: 1s}",
                "signalling.restricted_after=3min");

        assertThat(run.events(EventType.ALARM_CLEARED)).isEmpty();
        assertThat(run.samplesOf("L1-T4", 420, 2400)).allMatch(sample -> sample.speedMs() == 0);
    }

    /** Z1 is cut off while the gates in Z2 shut, and the operator's module is down by the time that it is back. */
    @Test
    void shutGatesStopATrainWhoseOwnZoneHasNotHeardOfThem() {
        Outcome run = Line.with("""
                {type: close-gates, line: L1, from: 4230m, to: 4300m, at: 20s}, {type: backbone-cut, zone: L1-Z1, at: 10s, for: 40s},
                {type: ats-crash, module: operator, standby: false, at: 45s}""");

        assertThat(run.causes(EventType.GATES, "L1-Z2")).containsExactly("shut");
        assertThat(run.sample("L1-T1", 2000).frontM()).isBetween(4100.0, 4230.0);
    }
}
