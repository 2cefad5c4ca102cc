package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Time.SECOND_US;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Notes;
import org.railfabric.railway.journal.EventType;

class EmergencyBrakeTest {
    private final Notes notes = new Notes();
    private final EmergencyBrake brake = new EmergencyBrake(3 * SECOND_US, notes);

    @BeforeEach
    void trip() {
        brake.update(BrakeCause.OVERSPEED, 20, 0);
    }

    @Test
    void holdsWhileTheTrainMovesThoughItsCauseHasGone() {
        brake.update(null, 0.01, 60 * SECOND_US);
        brake.update(null, -0.01, 120 * SECOND_US);

        assertThat(brake.isApplied()).isTrue();
    }

    @Test
    void holdsAtAStandWhileAnyCauseLastsAndIsAppliedOnce() {
        assertThat(brake.update(BrakeCause.RADIO_TIMEOUT, 0, 60 * SECOND_US)).isFalse();
        brake.update(null, 0, 62 * SECOND_US);

        assertThat(brake.isApplied()).isTrue();
    }

    @Test
    void releasesAfterStandingCalmForTheSetTime() {
        brake.update(null, 0.1, 10 * SECOND_US);
        brake.update(null, 0, 13 * SECOND_US - 1);
        assertThat(brake.isApplied()).isTrue();

        brake.update(null, 0, 13 * SECOND_US);
        assertThat(brake.isApplied()).isFalse();
        assertThat(notes.causesOf(EventType.EMERGENCY_BRAKE_RELEASED)).containsExactly("overspeed");
    }
}
