package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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

    /** The zone looked for obstacles from where the train had last stood, and found its own follower there. */
    @Test
    void aSilentTrainIsNotStoppedByWhatItHasLeftBehind() {
        Outcome run =
                Line.with("{type: radio-blackout, train: L1-T1, at: 40s, for: 15min}", "signalling.section_length=50m");

        assertThat(run.number("safety.emergency_brakes")).isEqualTo(1);
        run.assertSafeAndEveryTripDone();
    }
}
