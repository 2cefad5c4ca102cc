package org.railfabric.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Route;

class StoppingPatternTest {
    private final Route route = Fixtures.station().route(Fixtures.UP);
    private final Route.Stop stop = route.stops().get(0);

    /** The plan allows 150 s from departure to departure. A dwell takes 30 s. */
    @ParameterizedTest
    @CsvSource({"100, 60, 40", "100, 15, 0", "130, 60, 60"})
    void lateTrainMakesUpTheSlackOfASectionAndNoMore(long fastestS, long delayS, long laterS) {
        StoppingPattern pattern = new StoppingPattern(
                0,
                List.of(new StoppingPattern.Stage(route, stop, 0, 1)),
                List.of(
                        new StoppingPattern.Call(stop, 0, 0, 30 * SECOND_US, 0),
                        new StoppingPattern.Call(
                                stop, 110 * SECOND_US, 150 * SECOND_US, 30 * SECOND_US, fastestS * SECOND_US)));

        assertThat(pattern.delayAfterUs(0, delayS * SECOND_US)).isEqualTo(laterS * SECOND_US);
    }
}
