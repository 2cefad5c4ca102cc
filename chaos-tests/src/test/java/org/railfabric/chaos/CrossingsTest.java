package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.chaos.MainLine.KMH;
import static org.railfabric.chaos.MainLine.TRAIN;
import static org.railfabric.chaos.MainLine.first;
import static org.railfabric.chaos.MainLine.number;
import static org.railfabric.chaos.MainLine.speedsMs;
import static org.railfabric.chaos.MainLine.stoodAtM;
import static org.railfabric.chaos.MainLine.under;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

/** The road crosses at 2.2 km. T2 passes it after about 50 s, and T1 after 110 s. */
class CrossingsTest {
    /** ATO keeps 1 % under the limit, and wheels may be out by as much. */
    private static final double SPEED_MS = 80 * KMH * 0.99;

    private static Outcome with(String system, String keys, String faults, String... settings) {
        return under(
                system,
                "crossings: [{tracks: ['L1:up'], at: 2.2km, " + keys + "}]\nfaults: [" + faults + "]",
                settings);
    }

    private static Outcome with(String keys, String faults) {
        return with("fixed-block", keys, faults);
    }

    private static double closedS(Outcome run) {
        return run.number("crossings.closed_s");
    }

    /** ÜS strikes in 10 s before a signal at braking distance, and ÜSOE the warning time before the road. */
    @ParameterizedTest
    @CsvSource({"fixed-block, 700", "cbtc, 700", "etcs-l1, 700", "etcs-l2, 700", "fixed-block, 400"})
    void uesoeClosesTheRoadForLessTimeThanUes(String system, int brakingM) {
        Outcome ues = with(system, "monitoring: ues, braking_distance: " + brakingM + "m", "");
        Outcome uesoe = with(system, "monitoring: uesoe, braking_distance: " + brakingM + "m", "");

        ues.assertSafeAndEveryTripDone();
        uesoe.assertSafeAndEveryTripDone();
        assertThat(closedS(ues) - closedS(uesoe))
                .isCloseTo((brakingM + (7 + 3 - 26) * 80 * KMH) / SPEED_MS, within(0.4));
        // The warning, the train's own length and half the road, the run-on time, and the barriers' rise.
        assertThat(closedS(uesoe)).isCloseTo((26 * 80 * KMH + 125) / SPEED_MS + 2 + 6, within(0.6));
        assertThat(speedsMs(ues, 1000, 2400)).allMatch(speedMs -> speedMs > 77 * KMH);
    }

    static Stream<Arguments> everyKindUnderEverySystem() {
        return Stream.of("cbtc", "fixed-block", "etcs-l1", "etcs-l2")
                .flatMap(system -> Stream.of("hp", "fue", "ues", "uesoe").map(kind -> Arguments.of(system, kind)));
    }

    @ParameterizedTest
    @MethodSource("everyKindUnderEverySystem")
    void oneFailedComputerChangesNothingAndTwoStopTheTrainBeforeTheCrossing(String system, String kind) {
        Outcome sound = with(system, "monitoring: " + kind, "");
        Outcome one = with(system, "monitoring: " + kind, "{type: crossing-computer-failure}");
        Outcome two = with(system, "monitoring: " + kind, "{type: crossing-computer-failure, computers: 2}");

        assertThat(stoodAtM(sound)).isNaN();
        assertThat(one.calls()).isEqualTo(sound.calls());
        assertThat(closedS(one)).isEqualTo(closedS(sound)).isPositive();
        assertThat(one.causes(EventType.DIAGNOSIS, "X1")).containsExactly("computer");
        two.assertSafeAndEveryTripDone();
        assertThat(speedsMs(two, 2100, 2195)).contains(0.0);
        assertThat(speedsMs(two, 2170, 2205)).allMatch(speedMs -> speedMs <= 25 * KMH);
        assertThat(closedS(two)).as("it was off, so the road stays open").isZero();
    }

    @Test
    void aCrossingThatShutsDownWhileItIsOnClosesTheRoadUntilItIsRepaired() {
        Outcome run = with("monitoring: uesoe", "{type: crossing-computer-failure, computers: 2, at: 90s, for: 5min}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.ROAD_CLOSED, "X1")).isLessThan(90);
        assertThat(run.timeS(EventType.ROAD_OPENED, "X1")).isCloseTo(390 + 6, within(0.5));
    }

    @Test
    void hpClosesTheRoadWhenTheRouteIsSetAndSoEarlierThanAnyOther() {
        assertThat(closedS(with("monitoring: hp", ""))).isGreaterThan(closedS(with("monitoring: ues", "")) + 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: crossing-dark}",
                "{type: crossing-computer-failure, computers: 2}, {type: driver-overrun}"
            })
    void theMonitorReportsATrainOnAnUnsecuredCrossing(String faults) {
        Outcome run = with("monitoring: ues", faults);

        assertThat(run.causes(EventType.VIOLATION, TRAIN)).containsExactly("unsecured_crossing");
        assertThat(number(first(run, EventType.VIOLATION, "unsecured_crossing"), "position_m"))
                .isBetween(2195.0, 2200.0);
    }

    /** T2 has cleared the road at 1.9 km about 3 s before T1 strikes in. */
    @Test
    void onDoubleTrackItStaysClosedForATrainThatIsAboutToStrikeIn() {
        String crossing = "crossings: [{line: L1, at: 2.02km, run_on: 0s, hold_for: %s}]";

        assertThat(under("fixed-block", crossing.formatted("0s")).number("crossings.closures"))
                .isEqualTo(2);
        assertThat(under("fixed-block", crossing.formatted("30s")).number("crossings.closures"))
                .isEqualTo(1);
    }

    @Test
    void behindAPlatformADelayFitsTheDepartureAndATrainThatSkipsTheStopIsHeldBack() {
        String yaml = "crossings: [{tracks: ['L1:up'], at: 1.7km, delay: %s}]";
        String line = "network.generate={stations: 3, spacing: 1500m}";
        Outcome prompt = under("cbtc", yaml.formatted("0s"), line);
        Outcome delayed = under("cbtc", yaml.formatted("50s"), line);
        Outcome skipping = under("cbtc", yaml.formatted("50s"), line, "faults=[{type: skip-stop, station: S2}]");

        assertThat(closedS(prompt) - closedS(delayed)).isCloseTo(50, within(0.3));
        assertThat(delayed.calls()).isEqualTo(prompt.calls());
        skipping.assertSafeAndEveryTripDone();
        assertThat(stoodAtM(skipping)).isBetween(1660.0, 1695.0);
    }

    @Test
    void theResetTimerOpensACrossingThatWasSwitchedOnByMistakeWithItsSignalsAtStopFirst() {
        Outcome run = with("monitoring: ues, reset_after: 2min", "{type: crossing-false-start, at: 5min, for: 1s}");

        assertThat(run.timeS(EventType.CROSSING_RESET, "X1")).isCloseTo(420, within(0.3));
        assertThat(number(run.events(EventType.ROAD_OPENED).get(1), "closed_s"))
                .isCloseTo(120 + 60 + 2 + 6, within(0.5));
    }

    /** While it is on it draws three times as much, so it is flat sooner by twice the time that it was on. */
    @Test
    void aChargerFailureIsOnlyAFaultUntilTheBatteryIsDeeplyDischarged() {
        Outcome run = with("monitoring: uesoe, battery: 5min", "{type: crossing-charger-failure}");

        assertThat(stoodAtM(run)).isNaN();
        assertThat(run.causes(EventType.CROSSING_FAILED, "X1")).containsExactly("deep_discharge");
        assertThat(run.timeS(EventType.CROSSING_FAILED, "X1")).isCloseTo(300 - 2 * (closedS(run) - 6), within(1.0));
    }

    @Test
    void aKeyArmsTheStrikeInPointUntilItsTimeRunsOut() {
        assertThat(stoodAtM(with("armed_by: key", "{type: crossing-key, for: 2min}")))
                .isNaN();
        assertThat(stoodAtM(with("armed_by: key", "{type: crossing-key, for: 1min}")))
                .isBetween(2160.0, 2195.0);
    }

    @Test
    void onlyTheChosenFaultsGoToTheDiagnosticCentre() {
        Outcome run = with("diagnostics: [lamp]", "{type: crossing-lamp-failure}, {type: crossing-computer-failure}");

        assertThat(run.causes(EventType.DIAGNOSIS, "X1")).containsExactly("lamp");
    }

    @ParameterizedTest
    @CsvSource({"uesoe, uesoe, uesoe", "ues, uesoe, ues"})
    void inAClusterOrAChainTheOuterSignalNeedsTheConsentOfEveryCrossingBeyond(String one, String two, String three) {
        Outcome run = under("fixed-block", """
                crossings:
                  - {line: L1, at: 1.4km, monitoring: %s, group: g}
                  - {line: L1, at: 1.5km, monitoring: %s, group: g}
                  - {line: L1, at: 1.6km, monitoring: %s, group: g}
                faults: [{type: crossing-computer-failure, crossing: X3, computers: 2}]
                """.formatted(one, two, three));

        run.assertSafeAndEveryTripDone();
        assertThat(stoodAtM(run)).isBetween(1360.0, 1395.0);
        assertThat(run.events(EventType.CROSSING_FLAGGED, "L1-T2"))
                .as("the other way, those beyond it are sound")
                .hasSize(1);
    }

    @Test
    void aDataLinkLetsOneStrikeInServeAll() {
        Outcome run = under(
                "fixed-block",
                "crossings: "
                        + IntStream.range(0, 4)
                                .mapToObj(index -> "{tracks: ['L1:up'], at: " + (1400 + 100 * index)
                                        + "m, monitoring: uesoe, group: g, data_link: true}")
                                .toList());

        assertThat(run.events(EventType.ROAD_CLOSED))
                .hasSize(4)
                .extracting(Observation.Event::timeUs)
                .containsOnly(run.events(EventType.ROAD_CLOSED).get(0).timeUs());
    }

    @Test
    void theNextTrainEndsAFalseStart() {
        Outcome run = with("monitoring: fue", "{type: crossing-false-start, for: 1s}");

        assertThat(run.timeS(EventType.ROAD_OPENED, "X1"))
                .isEqualTo(with("monitoring: fue", "").timeS(EventType.ROAD_OPENED, "X1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {4195, 4200, 4203})
    void aCrossingOnAZoneBorderEndsAuthoritiesFromBothSides(int atM) {
        String crossing = "crossings=[{line: L1, at: " + atM + "m, monitoring: hp}]";
        Outcome failed = Line.with("{type: crossing-computer-failure, computers: 2}", crossing, "service.trips=1");

        assertThat(failed.causes(EventType.CROSSING_FLAGGED, TRAIN)).contains("order");
        assertThat(failed.causes(EventType.CROSSING_FLAGGED, "L1-T2")).contains("order");
        assertThat(Line.with("", crossing, "service.trips=1").events(EventType.CROSSING_FLAGGED))
                .isEmpty();
    }

    /** One balise holds the restrictions of seven. */
    @Test
    void manyCrossingsPastOnePlatformShareOutTheirBalises() {
        Outcome run = under(
                "etcs-l1",
                "crossings: "
                        + IntStream.range(0, 10)
                                .mapToObj(index -> "{line: L1, at: " + (600 + 90 * index) + "m, monitoring: uesoe}")
                                .toList());

        run.assertSafeAndEveryTripDone();
    }
}
