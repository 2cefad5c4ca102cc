package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.chaos.MainLine.TRAIN;
import static org.railfabric.chaos.MainLine.first;
import static org.railfabric.chaos.MainLine.number;
import static org.railfabric.chaos.MainLine.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

/** Virtual groups lie at 1 km and 2 km, and a real one at 2.7 km. */
class VirtualBalisesTest {
    private static Outcome with(String faults, String... settings) {
        return under("etcs-l2", """
                etcs:
                  recorder: true
                  placement: own
                  satellites: {virtual_balises: true}
                  signals: [{track: "L1:up", at: 25m}, {track: "L1:up", at: 3025m}]
                  balises:
                    - {track: "L1:up", at: 1km, virtual: true}
                    - {track: "L1:up", at: 2km, virtual: true}
                    - {track: "L1:up", at: 2.7km}
                    - {track: "L1:down", at: 2.9km}
                faults: [%s]
                """.formatted(faults), settings);
    }

    /** At 22 m/s a fix comes every 2.2 m, and errs by 2.3 m. */
    @Test
    void theFirstFixInsideTheGeofenceReleasesTheTelegram() {
        Outcome run = with("");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.BALISE_GROUP, "virtual"), "position_m"))
                .isBetween(973.0, 992.0);
        assertThat(run.causes(EventType.BALISE_GROUP, TRAIN)).containsExactly("fixed", "virtual", "virtual", "fixed");
        assertThat(run.events(EventType.BALISE_ERROR)).isEmpty();
    }

    /** The wheels may be out by 1 %, and the train keeps a little under the line's speed. */
    @ParameterizedTest
    @CsvSource({"distance, 55, 0.8", "speed, 74, 2"})
    void aKilometreSinceTheLastGroupWidensTheInterval(String odometry, double intervalM, double toleranceM) {
        Outcome run = with(
                "",
                "etcs.balises=[{track: 'L1:up', at: 1km}, {track: 'L1:up', at: 2km}]",
                "etcs.odometry=" + odometry,
                "network.generate.speed=29km/h");

        assertThat(number(run.events(EventType.BALISE_GROUP, TRAIN).get(2), "interval_m"))
                .isCloseTo(intervalM, within(toleranceM));
    }

    @ParameterizedTest
    @CsvSource({"3, no_fix, 1", "4, unchecked, 1", "5, detected, 1", "6, excluded, 0"})
    void threeSatellitesGiveNoFixAndABadOneIsDetectedWithFiveAndExcludedWithSix(int inView, String fix, int brakes) {
        Outcome run = with("{type: satellite-error, train: L1-T1, for: 80s}", "etcs.satellites.in_view=" + inView);

        assertThat(run.causes(EventType.SATELLITE_FIX, TRAIN)).startsWith(fix);
        assertThat(run.events(EventType.EMERGENCY_BRAKE, TRAIN).stream()
                        .filter(event -> event.timeUs() < 80 * Time.SECOND_US))
                .hasSize(brakes);
    }

    /** With no reset, the interval has grown from the marker at 22 m all the way to the next virtual group. */
    @Test
    void aLinkedVirtualBaliseThatIsMissedBringsAnEmergencyBrakeAndNoReset() {
        Outcome run = with("{type: geofence-missed, train: L1-T1, for: 80s}");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.EMERGENCY_BRAKE, "linking"), "position_m"))
                .isBetween(1070.0, 1110.0);
        assertThat(number(first(run, EventType.BALISE_GROUP, "virtual"), "interval_m"))
                .isCloseTo(5 + 0.05 * (1980 - 22), within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stale-map, shift: -200m", "satellite-error, signals: 5, error: 200m"})
    void aBaliseThatComesEarlyLiesOutsideItsWindow(String fault) {
        Outcome run = with("{type: " + fault + ", train: L1-T1, for: 60s}");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.BALISE_ERROR, "outside_window"), "position_m"))
                .isCloseTo(782, within(10.0));
        assertThat(run.causes(EventType.EMERGENCY_BRAKE, TRAIN)).containsExactly("linking");
    }

    @Test
    void theCentreTellsATrainBehindOfAGroupThatWasMissed() {
        Outcome run = with("{type: geofence-missed, train: L1-T1, for: 80s}", "service.trips=2", "service.headway=50s");

        assertThat(run.events(EventType.TEXT_MESSAGE))
                .extracting(Observation.Event::entity)
                .containsExactly("L1-T3");
    }

    @Test
    void aTunnelHidesTheSkyAndGetsRealBalises() {
        Outcome run = under(
                "etcs-l2",
                "etcs: {recorder: true, satellites: {virtual_balises: true, tunnels: [{line: L1, from: 1km, to: 2km}]}}");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.SATELLITE_FIX, "no_fix"), "position_m"))
                .isCloseTo(1002, within(3.0));
        assertThat(run.events(EventType.BALISE_GROUP).stream()
                        .filter(event -> event.cause().equals("virtual")))
                .isNotEmpty()
                .allMatch(event -> Math.abs(number(event, "position_m") - 1500) > 500);
        assertThat(run.events(EventType.BALISE_ERROR)).isEmpty();
    }

    /** The train takes the group at 2 km for one at 300 m. With no radio, it has not been told to expect any. */
    @Test
    void aWrongBaliseIsDiscarded() {
        Outcome run = with("{type: stale-map, shift: -1700m, train: L1-T1, for: 100s}, {type: radio-blackout}");

        assertThat(run.events(EventType.BALISE_GROUP, TRAIN).stream()
                        .filter(event -> event.cause().equals("virtual")))
                .extracting(event -> Math.round(number(event, "position_m") / 100))
                .containsExactly(10L, 20L);
    }
}
