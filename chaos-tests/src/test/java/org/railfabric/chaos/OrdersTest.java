package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.reader.ScenarioReader;

/** The operator's holds and speed restrictions. */
class OrdersTest {
    private static final double LIMIT_MS = 40 / 3.6;
    private static final String RESTRICTION =
            "{type: speed-restriction, line: L1, from: 3900m, to: 4500m, speed: 40km/h";

    private static boolean isOnStretch(Observation.Sample sample) {
        return Math.max(sample.frontM(), sample.rearM()) > 3900 && Math.min(sample.frontM(), sample.rearM()) < 4500;
    }

    /** It lies across the zone border, so each zone must tell of the other's part. */
    @Test
    void aRestrictionHoldsBothWaysUntilTheRearHasLeftIt() {
        Outcome run = Line.with(RESTRICTION + "}");

        run.assertSafeAndEveryTripDone();
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        for (String train : List.of("L1-T1", "L1-T2")) {
            List<Observation.Sample> within = run.samplesOf(train).stream()
                    .filter(OrdersTest::isOnStretch)
                    .toList();
            assertThat(within).allMatch(sample -> sample.speedMs() <= LIMIT_MS);
            // 600 m and the train's 120 m, at 40 km/h.
            assertThat((double) within.size()).isCloseTo(720 / LIMIT_MS, within(3.0));
        }
    }

    @Test
    void aTrainThatIsCaughtInsideSlowsWithoutAnEmergencyBrakeAndSpeedsUpWhenItIsLifted() {
        int second = (int) (Line.with("").samplesOf("L1-T1").stream()
                        .filter(sample -> sample.frontM() > 3950)
                        .findFirst()
                        .orElseThrow()
                        .timeUs()
                / Time.SECOND_US);

        Outcome run = Line.with(RESTRICTION + ", at: " + second + "s, for: 16s}");

        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.sample("L1-T1", second).speedMs()).isGreaterThan(21);
        assertThat(run.sample("L1-T1", second + 2).speedMs()
                        - run.sample("L1-T1", second + 7).speedMs())
                .as("five seconds of the service brake")
                .isCloseTo(5, within(0.3));
        assertThat(run.sample("L1-T1", second + 15).speedMs()).isBetween(LIMIT_MS - 0.5, LIMIT_MS);
        assertThat(run.sample("L1-T1", second + 22).speedMs()).isGreaterThan(LIMIT_MS + 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noRestrictionTripsATrainWheneverItComesOrGoes(int seed) {
        Random random = new Random(seed);
        String orders = random.ints(120, 0, 8000)
                .mapToObj(fromM ->
                        "{type: speed-restriction, line: Blue, from: %dm, to: %dm, speed: %dkm/h, at: %ds, for: %ds}"
                                .formatted(
                                        fromM,
                                        fromM + 1 + random.nextInt(900),
                                        5 + random.nextInt(70),
                                        random.nextInt(1200),
                                        1 + random.nextInt(90)))
                .collect(Collectors.joining(", "));
        List<String> settings = List.of("duration=20min", "faults=[" + orders + "]", "expect={}");

        Outcome run = Outcome.on(Outcome.NODE, ScenarioReader.read(Path.of("../examples/metro-line.yaml"), settings));

        assertThat(run.number("service.delay_s.max")).as("they did bite").isGreaterThan(30);
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.events(EventType.STOP_MISSED)).isEmpty();
    }

    @Test
    void aHeldTrainRunsToItsNextStationAndLeavesWhenReleased() {
        Outcome run = Line.with("{type: hold, train: L1-T1, at: 20s, for: 4min}");

        run.assertSafeAndEveryTripDone();
        Observation.Call second = run.callsOf("L1-T1").get(1);
        assertThat(run.delayS(second)).isLessThan(5);
        assertThat(Time.seconds(second.departureUs()))
                .as("released at 260 s, and then its doors close")
                .isBetween(260.0, 270.0);
        assertThat(run.events(EventType.TRAIN_HELD, "L1-T1").get(0).cause()).isEqualTo("operator");
    }

    /** It has shut its doors, but cannot move off, when it is held. */
    @Test
    void aTrainThatIsReadyToLeaveCanStillBeHeld() {
        String blocked = "{type: train-stall, train: L1-T3, at: 88s, for: 60s}";

        Outcome run = Line.with(blocked + ", {type: hold, train: L1-T3, at: 120s, for: 80s}");

        assertThat(Time.seconds(run.callsOf("L1-T3").get(0).departureUs())).isBetween(200.0, 202.0);
    }

    @Test
    void aHoldOutlastsASilenceThatTakesTheAuthorityAway() {
        Outcome run = Line.with(
                "{type: hold, train: L1-T1, at: 20s, for: 4min}, {type: radio-blackout, train: L1-T1, at: 2min, for: 30s}");

        assertThat(Time.seconds(run.callsOf("L1-T1").get(1).departureUs())).isBetween(260.0, 270.0);
    }
}
