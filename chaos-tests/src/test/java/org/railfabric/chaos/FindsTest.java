package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.reader.ScenarioReader;

/** What campaigns have found, each cut down to the few faults that it needs. */
class FindsTest {
    /** It stood for one cycle, under traction, as it timed out; gave up its authority; and crept on with none. */
    @Test
    void aTrainKeepsItsAuthorityUntilTheEmergencyBrakeHasBitten() {
        for (int tenths = 30; tenths <= 36; tenths += 2) {
            Outcome run = Line.with(
                    "{type: radio-blackout, train: L1-T1, at: 20s, for: 9s}, {type: train-stall, train: L1-T1, for: "
                            + (20_000 + 100 * tenths) + "ms}",
                    "duration=1min");

            assertThat(run.number("safety.violations")).isZero();
        }
    }

    /** The operator had let the follower into the section for a train that was known, and then was not. */
    @Test
    void anOrderLapsesWhenTheZoneLosesTrackOfATrain() {
        atTheBorder("""
                {type: train-stall, train: L1-T1, at: 281s, for: 600s},
                {type: zone-crash, zone: L1-Z1, at: 330s, for: 1s},
                {type: zone-crash, zone: L1-Z2, at: 700s, for: 1s},
                {type: radio-blackout, train: L1-T1, at: 700s, for: 90s}""");
    }

    /** Only its safe front was in the zone that adopted it, so the counters there showed nothing of it. */
    @Test
    void aSilentTrainAtTheVeryBorderIsNotTakenToHaveLeft() {
        atTheBorder("""
                {type: train-stall, train: L1-T1, at: 280s, for: 600s},
                {type: zone-crash, zone: L1-Z1, at: 330s, for: 1s},
                {type: radio-blackout, train: L1-T1, at: 700s, for: 90s}""");
    }

    /** The next zone adopted it unseen, and the follower kept the counters from ever showing that it had gone. */
    @Test
    void aTrainThatHasGoneLeavesNoClaimInFrontOfItsFollower() {
        atTheBorder("""
                {type: train-stall, train: L1-T1, at: 278s, for: 142s},
                {type: backbone-cut, zone: L1-Z1, at: 427s, for: 240s},
                {type: zone-crash, zone: L1-Z2, at: 440s, for: 1s}""");
    }

    /** The zone behind still answered for it, so it never timed out, and nobody came to its aid. */
    @Test
    void aTrainThatHasRunIntoAZoneWithNoRadioGoesOnByVoice() {
        Outcome run = Outcome.of(BorderStorm.LINE + """
                faults:
                  - {type: train-stall, train: L1-T1, at: 279s, for: 60s}
                  - {type: radio-blackout, zone: L1-Z2, at: 320s}""", "duration=25min");

        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(1);
    }

    private static void atTheBorder(String faults) {
        StormTest.check(BorderStorm.LINE + "faults: [" + faults + "]");
    }

    /** The zone looked for obstacles from where the train had last stood, and found its own follower there. */
    @Test
    void aSilentTrainIsNotStoppedByWhatItHasLeftBehind() {
        Outcome run =
                Line.with("{type: radio-blackout, train: L1-T1, at: 40s, for: 15min}", "signalling.section_length=50m");

        assertThat(run.number("safety.emergency_brakes")).isEqualTo(1);
        run.assertSafeAndEveryTripDone();
    }

    /** The alarm cut its claim back while its route was on the way. Route setting forgot it, but the zone kept the route. */
    @ParameterizedTest
    @ValueSource(strings = {"522.2s", "522.6s", "523s"})
    void aTrainThatIsStoppedJustAsItsRouteIsSetStillGetsOutOfTheSiding(String at) {
        Outcome run = Outcome.of("""
                seed: 354826148
                duration: 30min
                network:
                  lines:
                    - name: Heath
                      stations: [{name: Town, at: 0m}, {name: Common, at: 2.6km}, {name: Farm, at: 5.4km}, {name: Moor, at: 8km}]
                service: {headway: 5min, trips: 4}
                faults: [{type: plunger, station: Town, at: %s, for: 0.2s}]
                """.formatted(at));

        run.assertSafeAndEveryTripDone();
    }

    /** T1 was refused while T2 stood in its way. T2 then left the line, and nobody looked for a way out again. */
    @ParameterizedTest
    @ValueSource(strings = {"cbtc", "etcs-l2"})
    void aTrainThatIsWithdrawnFromASingleTrackFreesIt(String system) {
        Outcome run = Outcome.on(
                Outcome.NODE,
                ScenarioReader.read(
                        Path.of("../examples/single-track.yaml"),
                        List.of("signalling.system=" + system, "duration=20min", "service.trips=2", """
                                faults=[{type: vehicle-fault, at: 52.6s, for: 0.2s, train: L1-T2, class: B},
                                  {type: vehicle-fault, at: 120.4s, for: 204s, train: L1-T2, class: A}]""")));

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.causes(EventType.TRAIN_LEFT, "L1-T2")).containsExactly("withdrawn");
        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(2);
    }
}
