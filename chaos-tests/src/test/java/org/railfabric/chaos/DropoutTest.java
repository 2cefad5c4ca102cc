package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;

class DropoutTest {
    private static final String LINE = """
            duration: 25min
            network: {generate: {stations: 8, spacing: 1200m}}
            service: {headway: 90s, trips: 2}
            """;

    private static Outcome blackout(String keys, String... settings) {
        return Outcome.of(LINE + "faults: [{type: radio-blackout, " + keys + "}]", settings);
    }

    @Test
    void aDropoutShorterThanTheTimeoutPassesUnnoticed() {
        Outcome run = blackout("train: L1-T1, at: 40s, for: 2s");

        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.number("service.delay_s.max")).isLessThan(3);
        // Five reports and five authorities fall in two seconds.
        assertThat(run.number("radio.telegrams_lost")).isBetween(10.0, 12.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"up", "down", "both"})
    void silenceInEitherDirectionBrakesThatTrainAloneAndItCarriesOn(String direction) {
        Outcome run = blackout("train: L1-T1, at: 40s, for: 8s, direction: " + direction);

        assertThat(run.events(EventType.EMERGENCY_BRAKE)).singleElement().satisfies(brake -> {
            assertThat(brake.entity()).isEqualTo("L1-T1");
            assertThat(brake.cause()).isEqualTo("radio_timeout");
            // The timeout, give or take a report period and the cycles that a telegram takes.
            assertThat(Time.seconds(brake.timeUs())).isBetween(42.6, 43.8);
            assertThat(brake.details())
                    .containsEntry("lost_to", "radio-blackout")
                    .containsEntry("fault", 0);
        });
        assertThat(run.samplesOf("L1-T1"))
                .anyMatch(sample -> sample.mode().equals("emergency_brake") && sample.speedMs() == 0);
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"head", "tail"})
    void oneRadioIsEnough(String radio) {
        Outcome run = blackout("radio: " + radio);

        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
    }

    @Test
    void theFollowerStopsShortOfASilentTrainWhichReconnectsByItself() {
        Outcome run = blackout("train: L1-T1, at: 40s, for: 4min", "signalling.restricted_after=5min");

        assertThat(run.events(EventType.SESSION_LOST)).extracting(Event::entity).contains("L1-T1");
        assertThat(run.sample("L1-T3", 270).speedMs()).isZero();
        assertThat(run.sample("L1-T3", 270).frontM())
                .isLessThan(run.sample("L1-T1", 40).rearM());
        assertThat(run.number("safety.emergency_brakes")).isEqualTo(1);
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
    }

    @Test
    void threeBlackoutsLongerThanTheSessionTimeoutEachEndInANewSessionAndService() {
        Outcome run = Outcome.of(LINE + """
                faults:
                  - {type: radio-blackout, train: L1-T1, at: 30s, for: 15s}
                  - {type: radio-blackout, train: L1-T1, at: 70s, for: 25s}
                  - {type: radio-blackout, train: L1-T1, at: 120s, for: 40s}
                """);

        assertThat(run.events(EventType.SESSION_LOST, "L1-T1")).hasSize(3);
        // A new session within the longest back-off of 3 s and a handshake, then 3 s until the brake is released.
        assertThat(run.events(EventType.EMERGENCY_BRAKE_RELEASED))
                .extracting(event -> Time.seconds(event.timeUs()))
                .satisfiesExactly(
                        first -> assertThat(first).isBetween(48.0, 54.0),
                        second -> assertThat(second).isBetween(98.0, 104.0),
                        third -> assertThat(third).isBetween(163.0, 169.0));
        assertThat(List.of(65, 115))
                .allMatch(second -> run.sample("L1-T1", second).speedMs() > 0);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aTrainWaitsAtTheBorderOfAZoneThatCannotHearIt() {
        Outcome run = blackout("zone: L1-Z2, train: L1-T1, for: 10min");

        // The border lies midway between the fourth and fifth stations.
        assertThat(run.sample("L1-T1", 590).frontM()).isBetween(4150.0, 4200.0);
        assertThat(run.number("safety.emergency_brakes")).isZero();
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
    }

    @Test
    void aBlackoutOnAStretchBrakesOnlyTheTrainsInIt() {
        Outcome run = blackout("line: L1, from: 300m, to: 1000m, for: 1min");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .extracting(Event::entity)
                .containsExactly("L1-T1");
    }

    @Test
    void theLineSurvivesTheAccessPointAtAPlatformFailing() {
        Outcome run = Outcome.of(LINE + "faults: [{type: access-point-down, station: S3, at: 3min}]");

        assertThat(run.summary().faultsNeverFelt()).isEmpty();
        assertThat(run.number("safety.emergency_brakes")).isZero();
    }

    @Test
    void aZonesAccessPointsFailingTogetherBrakeOnlyTheTrainsThere() {
        Outcome run = Outcome.of(
                LINE + "faults: [{type: access-point-down, zone: L1-Z2, at: 30s, for: 10s}]", "duration=1min");

        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .extracting(Event::entity)
                .containsExactly("L1-T2");
    }

    @Test
    void aFaultThatTouchesNothingIsNoticed() {
        Outcome run = blackout("train: L1-T3, for: 10s", "duration=3min");

        assertThat(run.summary().faultsNeverFelt()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void telegramsAreLostAtTheFrameLossToThePowerOfTheRadios(int radios) {
        Outcome run = Outcome.of(LINE, "radio={model: ideal, loss: 0.2, radios: " + radios + "}");

        double telegrams = run.number("radio.telegrams");
        double expected = Math.pow(0.2, radios);
        double standardError = Math.sqrt(expected * (1 - expected) / telegrams);
        assertThat(run.number("radio.telegrams_lost") / telegrams).isCloseTo(expected, within(4 * standardError));
        assertThat(run.number("radio.latency_ms.max")).isEqualTo(5);
        assertThat(run.number("service.trips_completed")).isEqualTo(4);
    }

    @Test
    void keysChangeEverySecondWithoutLosingATelegram() {
        Outcome run = Outcome.of(LINE, "radio.model=ideal", "signalling.key_interval=1s");

        assertThat(run.number("telegrams.accepted") / run.number("telegrams.sent"))
                .isGreaterThan(0.995);
        assertThat(run.number("telegrams.rejected.unauthentic")).isZero();
    }
}
