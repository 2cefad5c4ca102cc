package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

/** Each rule for stations, named as in the manual. */
class StationRulesTest {
    private static final String UP = "station: S2, track: 'L1:up'";

    /** T1 leaves S2 at 109 s, and stalls with its rear about 20 m short of the platform's end. */
    private static final String STALLS_LEAVING = "{type: train-stall, train: L1-T1, at: 118s, for: 150s}";

    @Test
    void aTrainEntersAPlatformOnlyIfItFits() {
        Outcome run = Line.with(STALLS_LEAVING);

        assertThat(run.sample("L1-T1", 250).rearM()).isBetween(1150.0, 1200.0);
        assertThat(run.sample("L1-T3", 250).frontM())
                .as("the protection distance before a platform from 1,080 m")
                .isBetween(1045.0, 1055.0);
    }

    @Test
    void aTrainEntersAPlatformOnceTheTrainAheadIsLeaving() {
        Outcome run = Line.with("{type: hold, train: L1-T1, at: 20s, for: 200s}");

        Observation.Sample entering = run.samplesOf("L1-T3").stream()
                .filter(sample -> sample.frontM() > 1080)
                .findFirst()
                .orElseThrow();
        Observation.Sample ahead = run.sample("L1-T1", (int) Time.seconds(entering.timeUs()));
        assertThat(ahead.speedMs()).isPositive();
        assertThat(ahead.rearM())
                .as("it has not cleared the protection distance yet")
                .isLessThan(1225);
    }

    @Test
    void doorsAreReleasedOnlyAtAStandstillInTheWindowAndOnThePlatformsSide() {
        Outcome run = Line.with("{type: balise-dead, station: S4}", "stations.side_platforms=[S3]");

        List<Observation.Sample> open = run.samples().stream()
                .filter(sample -> !sample.doors().isEmpty())
                .toList();
        assertThat(open)
                .isNotEmpty()
                .allMatch(
                        sample -> sample.speedMs() == 0 && Math.abs(Math.IEEEremainder(sample.frontM(), 1200)) <= 0.3);
        assertThat(open)
                .allMatch(sample -> sample.doors().equals(Math.round(sample.frontM()) == 2400 ? "right" : "left"));
        assertThat(open)
                .as("no train is sure of its place at S4")
                .noneMatch(sample -> Math.round(sample.frontM()) == 3600);
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
    }

    @Test
    void trainAndPlatformDoorsOpenInPairs() {
        Outcome run = Line.with(
                "{type: train-door-locked-out, train: L1-T1, door: 3, at: 60s, for: 1min}, {type: platform-door-locked-out, door: 7, "
                        + UP + "}",
                "fleet=[{trains: [L1-T3], length: 108m}]");

        assertThat(run.events(EventType.DOORS_KEPT_SHUT, "L1-PD2"))
                .extracting(event -> event.details().get("doors"))
                .containsExactly("3", "19 20");
        assertThat(run.events(EventType.DOORS_KEPT_SHUT, "L1-T1"))
                .extracting(event -> event.details().get("doors"))
                .containsExactly("7");
        assertThat(run.events(EventType.DOORS_KEPT_SHUT, "L1-T2")).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"door-obstructed, train: L1-T1", "gap-blocked, " + UP, "plunger, " + UP})
    void departureNeedsAllDoorsClosedTheGapClearAndNoPlungerPressed(String hindrance) {
        Outcome run = Line.with("{at: 90s, for: 60s, type: " + hindrance + "}", "operation.reset_after=0s");

        run.assertSafeAndEveryTripDone();
        assertThat(run.departureS("L1-T1", "S2")).isBetween(150.0, 162.0);
    }

    @Test
    void departureNeedsTheDwellToBeOver() {
        Outcome run = Line.with("{type: train-stall, train: L1-T1, at: 30s, for: 40s}");

        Observation.Call late = run.callAt("L1-T1", "S2");
        assertThat(run.delayS(late)).isGreaterThan(30);
        assertThat(late.departureUs() - late.arrivalUs()).isEqualTo(30 * Time.SECOND_US);
    }

    @Test
    void departureNeedsAuthorityToClearTheWholePlatform() {
        // T1 stands with its rear some 90 m beyond S2, so T3 can call there, and could move 60 m.
        Outcome run = Line.with("{type: train-stall, train: L1-T1, at: 122500ms, for: 150s}");

        assertThat(run.sample("L1-T3", 260).authorityM()).isBetween(20.0, 120.0);
        assertThat(run.sample("L1-T3", 260).frontM()).isCloseTo(1200, within(0.3));
        assertThat(run.departureS("L1-T3", "S2")).isGreaterThan(272);
    }

    @Test
    void anObstructedDoorRetriesThenAlarms() {
        Outcome run = Line.with("{type: door-obstructed, train: L1-T1, at: 90s, for: 60s}");

        // Closing begins at 103 s. Each try takes 3 s to close, and 3 s to open again.
        assertThat(run.timeS(EventType.DOOR_ALARM, "L1-T1")).isCloseTo(103 + 3 + 2 * 6, within(1.5));
    }

    @ParameterizedTest
    @CsvSource({"platform-door-open, L1-PD2", "plunger, L1-ESP2", "platform-intrusion, L1-ID2", "end-door-open, L1-ED2"
    })
    void anAlarmStopsAnApproachingTrainByTheServiceBrakeIfThereIsRoom(String incident, String subsystem) {
        Outcome run = Line.with("{type: " + incident + ", at: 30s, for: 1min, " + UP + "}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.ALARM, subsystem)).isBetween(30.0, 32.0);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.sample("L1-T1", 100).frontM()).isBetween(1050.0, 1055.0);
    }

    @Test
    void anAlarmTripsAnApproachingTrainIfThereIsNoRoom() {
        Outcome run = Line.with("{type: plunger, at: 58s, for: 5s, " + UP + "}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.EMERGENCY_BRAKE, "L1-T1")).isBetween(58.0, 59.0);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)
                        .get(0)
                        .details()
                        .get("chain")
                        .toString())
                .contains("plunger on S2");
    }

    @Test
    void anAlarmStopsADepartingTrainUnlessItHasClearedThePlatform() {
        assertThat(Line.with("{type: plunger, at: 113s, for: 5s, " + UP + "}")
                        .sample("L1-T1", 130)
                        .rearM())
                .isLessThan(1200);
        assertThat(Line.with("{type: plunger, at: 127s, for: 5s, " + UP + "}")
                        .events(EventType.EMERGENCY_BRAKE, "L1-T1"))
                .isEmpty();
    }

    @Test
    void withSidePlatformsAPlungerActsOnBothTracks() {
        // T2 is due at S7, on the down track, at 78 s.
        String plunger = "{type: plunger, station: S7, track: 'L1:up', at: 30s, for: 1min}";
        Outcome island = Line.with(plunger);
        Outcome side = Line.with(plunger, "stations.side_platforms=[S7]");

        assertThat(island.delayS(island.callAt("L1-T2", "S7"))).isLessThan(2);
        assertThat(side.delayS(side.callAt("L1-T2", "S7"))).isGreaterThan(45);
    }

    @Test
    void resettingIsALoggedOperatorCommandAndNeedsTheCauseGone() {
        Outcome run = Line.with(
                "{type: plunger, at: 30s, for: 20s, " + UP
                        + "}, {type: reset, station: S2, at: 40s}, {type: reset, station: S3, at: 100s}, {type: reset, station: S2, at: 200s}",
                "operation.reset_after=never");

        assertThat(run.causes(EventType.ORDER_REFUSED, "L1-ESP2")).containsExactly("cause_still_there");
        assertThat(run.causes(EventType.RESET, "L1-ESP2")).containsExactly("order");
        assertThat(run.sample("L1-T1", 200).speedMs()).isZero();
        assertThat(run.sample("L1-T1", 205).speedMs()).isPositive();
    }

    @Test
    void anAlarmOutlastsARestartOfItsZone() {
        Outcome run = Line.with(
                "{type: plunger, at: 30s, for: 1s, " + UP + "}, {type: zone-crash, zone: L1-Z1, at: 80s, for: 2s}",
                "operation.reset_after=never");

        assertThat(run.sample("L1-T1", 1000).frontM()).isLessThan(1080);
    }

    @Test
    void dwellOverrunsByAnExponentialTime() {
        Outcome run = Line.with(
                "",
                "stations.dwell_spread=6s",
                "service.headway=4min",
                "service.trips=8",
                "ats.regulation=false",
                "duration=45min");

        double[] overrunsS = run.calls().stream()
                .filter(call ->
                        call.arrivalUs() != Time.NEVER && call.departureUs() != Time.NEVER && run.delayS(call) >= 0)
                .mapToDouble(call -> Time.seconds(call.departureUs() - call.arrivalUs()) - 30)
                .toArray();
        double marginS = 3 * 6 / Math.sqrt(overrunsS.length);
        assertThat(overrunsS).hasSizeGreaterThan(70);
        assertThat(Arrays.stream(overrunsS).average().orElseThrow()).isCloseTo(6, within(marginS));
        assertThat(Arrays.stream(overrunsS).filter(overrunS -> overrunS > 6).count() / (double) overrunsS.length)
                .isCloseTo(1 / Math.E, within(0.15));
    }

    @Test
    void dwellGrowsWithTheCrowdThatHasGathered() {
        Outcome run = Line.with("", "stations={passengers: 7200, boarding: 2s}");

        // 2 passengers a second have gathered since the start, and 20 doors take 10. The doors need 7 s beside that.
        Observation.Call first = run.callAt("L1-T1", "S5");
        assertThat(Time.seconds(first.departureUs() - first.arrivalUs()))
                .isCloseTo(2 * Time.seconds(first.arrivalUs()) / (10 - 2) + 7, within(2.0));
        Observation.Call close = run.callAt("L1-T3", "S5");
        assertThat(close.departureUs() - close.arrivalUs())
                .as("it finds the platform nearly empty")
                .isLessThan(first.departureUs() - first.arrivalUs());
    }

    @Test
    void aTrainTakesNoMoreThanATrainloadHoweverManyCome() {
        Observation.Call call = Line.with("", "stations.passengers=100000").callAt("L1-T1", "S2");

        // 70 passengers at each door, at 1.5 s each.
        assertThat(Time.seconds(call.departureUs() - call.arrivalUs())).isCloseTo(70 * 1.5 + 7, within(2.0));
    }
}
