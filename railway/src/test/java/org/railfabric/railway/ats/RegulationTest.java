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
    @CsvSource({"60, 1", "61, 0"})
    void unevennessOfLessThanHalfAMinuteIsLeftAlone(int ownDelayS, int holds) {
        assertThat(holds(LONGEST_US, new Prospect(0, 1, ownDelayS), new Prospect(1, 0, 200)))
                .hasSize(holds);
    }

    @Test
    void trainsThatAreEquallyLateAreNotHeld() {
        assertThat(holds(LONGEST_US, new Prospect(0, 1, 200), new Prospect(1, 0, 200), new Prospect(2, 0, 200)))
                .isEmpty();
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
        Centre.forecast(new Regulation(railway, longestUs, wire), 100, prospects);
        return wire.sentTo(ZONE, Hold.class);
    }
}
