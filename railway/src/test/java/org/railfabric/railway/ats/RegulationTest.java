package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.Hold;
import org.railfabric.railway.telegram.Message.Prospect;

/** Three trips 300 s apart. Each is due to leave its second call 130 s after its first. */
class RegulationTest {
    private static final long LONGEST_US = 120 * SECOND_US;

    private final Railway railway = new Service(Fixtures.line(0))
            .trip(1, 0, UP, 200, 1200, 2900)
            .trip(2, 300, UP, 200, 1200, 2900)
            .trip(3, 600, UP, 200, 1200, 2900)
            .railway();
    private final Wire wire = new Wire();

    @Test
    void trainsBeforeAndBehindALateOneAreHeldForNineTenthsOfHalfItsDelay() {
        assertThat(holds(LONGEST_US, new Prospect(0, 1, 0), new Prospect(1, 0, 200), new Prospect(2, 0, 0)))
                .containsExactlyInAnyOrder(
                        new Hold(1, 0, 1, (130 + 90) * SECOND_US, LONGEST_US),
                        new Hold(3, 2, 0, (600 + 90) * SECOND_US, LONGEST_US));
    }

    @ParameterizedTest
    @CsvSource({"80, 200, 1", "81, 200, 0", "0, 67, 1", "0, 65, 0"})
    void holdOfUnderTenSecondsOrForATargetOfUnderThirtyIsNotMade(int ownDelayS, int delayBehindS, int holds) {
        assertThat(holds(LONGEST_US, new Prospect(0, 1, ownDelayS), new Prospect(1, 0, delayBehindS)))
                .hasSize(holds);
    }

    @Test
    void trainsThatAreEquallyLateAreNotHeld() {
        assertThat(holds(LONGEST_US, new Prospect(0, 1, 200), new Prospect(1, 0, 200), new Prospect(2, 0, 200)))
                .isEmpty();
    }

    @Test
    void trainIsHeldForHowLateTheOneBeforeLeftThatPlatformAndNotForWhatItLostSince() {
        Regulation regulation =
                new Regulation(railway, Centre.DIRECTORY, 0, new Regulation.Policy(LONGEST_US, 0), wire);
        Centre.forecast(regulation, 380, new Prospect(1, 0, 100));
        Centre.forecast(regulation, 410, new Prospect(1, 1, 100));

        Centre.forecast(regulation, 590, new Prospect(1, 1, 160), new Prospect(2, 0, 0));

        assertThat(wire.sentTo(ZONE, Hold.class))
                .containsExactly(new Hold(3, 2, 0, (600 + 45) * SECOND_US, LONGEST_US));
    }

    @Test
    void trainIsNotHeldAtItsTerminus() {
        assertThat(holds(LONGEST_US, new Prospect(0, 2, 0), new Prospect(1, 0, 200)))
                .isEmpty();
    }

    @Test
    void longestHoldOfZeroLeavesTrainsToTheTimetable() {
        assertThat(holds(0, new Prospect(0, 1, 0), new Prospect(1, 0, 200))).isEmpty();
    }

    private List<Hold> holds(long longestUs, Prospect... prospects) {
        Centre.forecast(
                new Regulation(railway, Centre.DIRECTORY, 0, new Regulation.Policy(longestUs, 0), wire),
                100,
                prospects);
        return wire.sentTo(ZONE, Hold.class);
    }
}
