package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.chaos.MainLine.KMH;
import static org.railfabric.chaos.MainLine.TRAIN;
import static org.railfabric.chaos.MainLine.first;
import static org.railfabric.chaos.MainLine.number;
import static org.railfabric.chaos.MainLine.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.journal.EventType;

class Level2Test {
    /** A freight train: heavy, and with half the brakes. */
    private static final String OTHER = "train={mass: 900t, service_brake: 0.45m/s2, emergency_brake: 0.5m/s2}";

    private static final String PASSENGER = "train={}";

    private static Outcome level2(String yaml, String... settings) {
        return under("etcs-l2", yaml, settings);
    }

    /** The authority ends at a marker at 1,500 m for five minutes, as the track beyond its danger point is closed. */
    private static Outcome toAMarker(int dangerM, String train, String more) {
        return level2("""
                etcs: {signals: [{track: "L1:up", at: 1500m, danger_point: %dm}]}
                faults: [{type: closure, line: L1, from: %dm, to: 1600m, train: L1-T1, for: 5min}%s]
                """.formatted(dangerM, 1500 + dangerM, more), train);
    }

    private static double shortByM(Outcome run) {
        return 1500 - run.sample(TRAIN, 290).frontM();
    }

    @Test
    void aTrainStartsOnSightInATrustedAreaAndElsewhereInStaffResponsible() {
        Outcome trusted = level2("");

        trusted.assertSafeAndEveryTripDone();
        assertThat(trusted.causes(EventType.ETCS_MODE, TRAIN)).containsExactly("on_sight", "full_supervision");
        assertThat(trusted.number("radio.latency_ms.p50")).as("GSM-R").isBetween(250.0, 500.0);
        assertThat(level2("etcs: {trusted: false}").causes(EventType.ETCS_MODE, TRAIN))
                .containsExactly("staff_responsible", "on_sight", "full_supervision");
    }

    @Test
    void aStopMarkerInStaffResponsibleWithNoOverrideTripsFromAtMost30Kmh() {
        Outcome run = level2("faults: [{type: radio-blackout}, {type: driver-overrun, train: L1-T1, at: 1min}]");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.EMERGENCY_BRAKE, "stop_if_staff_responsible"), "speed_ms"))
                .isBetween(28 * KMH, 30 * KMH);
        assertThat(run.events(EventType.EMERGENCY_BRAKE, "L1-T2"))
                .as("its driver overrides at each")
                .isEmpty();
    }

    /** The last message left within a report period of 2 s before the blackout. */
    @ParameterizedTest
    @ValueSource(strings = {"radio-blackout, train: L1-T1", "rbc-crash"})
    void fortySecondsOfSilenceApplyTheServiceBrakeUntilContactReturns(String fault) {
        Outcome run = level2("faults: [{type: " + fault + ", at: 30s, for: 70s}]", "signalling.section_length=3km");

        run.assertSafeAndEveryTripDone();
        assertThat(run.timeS(EventType.SERVICE_BRAKE, TRAIN)).isBetween(67.5, 71.0);
        assertThat(run.sample(TRAIN, 75).speedMs() - run.sample(TRAIN, 85).speedMs())
                .isCloseTo(10, within(0.3));
        assertThat(run.sample(TRAIN, 99).speedMs()).isZero();
        assertThat(run.sample(TRAIN, 125).speedMs()).isPositive();
        assertThat(run.number("safety.emergency_brakes") + run.number("etcs.overrides"))
                .isZero();
    }

    @Test
    void aShortDropoutCostsNothing() {
        Outcome run = level2("faults: [{type: radio-blackout, at: 30s, for: 15s}]", "signalling.section_length=3km");

        assertThat(run.number("service.delay_s.max"))
                .isEqualTo(level2("", "signalling.section_length=3km").number("service.delay_s.max"));
        assertThat(run.number("radio.telegrams_lost")).isPositive();
    }

    @Test
    void aTrainThatNeverRegainsContactGoesOnByOrder() {
        Outcome run =
                level2("faults: [{type: radio-blackout, train: L1-T1, at: 30s}]", "signalling.section_length=3km");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.OVERRIDE, TRAIN)).containsExactly("radio_failure");
        assertThat(run.topSpeedMs(TRAIN, "staff_responsible")).isBetween(28 * KMH, 30 * KMH);
    }

    @Test
    void oneCentreHandsATrainToTheNextWithoutSlowingIt() {
        Outcome two = Line.with("", "signalling.system=etcs-l2", "etcs.centre_spacing=4km", "service.headway=4min");
        Outcome one = Line.with("", "signalling.system=etcs-l2", "service.headway=4min");

        two.assertSafeAndEveryTripDone();
        assertThat(first(two, EventType.RBC_HANDOVER, "border").details())
                .containsEntry("from", "L1-RBC1")
                .containsEntry("to", "L1-RBC2");
        assertThat(number(first(two, EventType.RBC_SESSION, "ended"), "position_m"))
                .isBetween(4320.0, 4450.0);
        assertThat(two.number("service.delay_s.max")).isCloseTo(one.number("service.delay_s.max"), within(1.0));
        assertThat(one.events(EventType.RBC_HANDOVER)).isEmpty();
    }

    /** The source expects 10 to 20 m of the other. Here all brakes take equally long to act, so it is only a little shorter. */
    @Test
    void atADesignValueOf6mAPassengerTrainStops5To10mShortAndSoDoesAnother() {
        assertThat(shortByM(toAMarker(6, PASSENGER, ""))).isBetween(5.0, 10.0);
        assertThat(shortByM(toAMarker(6, OTHER, ""))).isBetween(5.0, 10.0);
    }

    /** ATO itself stops short by its own doubt, which is up to 4.5 m. */
    @ParameterizedTest
    @ValueSource(ints = {25, 45})
    void atADesignValueOf25Or45mBothCategoriesReachTheTarget(int dangerM) {
        assertThat(shortByM(toAMarker(dangerM, PASSENGER, ""))).isBetween(0.0, 5.0);
        assertThat(shortByM(toAMarker(dangerM, OTHER, ""))).isBetween(0.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({"16, true", "25, true", "45, true", "25, false", "45, false"})
    void aTargetOverrunUnderTheCascadeTripsAndTheDangerPointIsNotPassed(int dangerM, boolean passenger) {
        Outcome run = toAMarker(dangerM, passenger ? PASSENGER : OTHER, ", {type: driver-overrun, train: L1-T1}");

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.causes(EventType.EMERGENCY_BRAKE, TRAIN)).containsExactly("stop_passed");
        assertThat(-shortByM(run)).isBetween(1.0, (double) dangerM);
    }

    @Test
    void withNoReleaseSpeedEvenACarelessDriverCannotOverrun() {
        assertThat(shortByM(toAMarker(6, PASSENGER, ", {type: driver-overrun, train: L1-T1}")))
                .isPositive();
    }
}
