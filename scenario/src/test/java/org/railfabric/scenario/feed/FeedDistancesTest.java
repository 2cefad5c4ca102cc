package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.feed.ServiceDay.Call;

/** Points are written as east/north in steps of 0.01 degrees, and may have a shape_dist_traveled as a third part. */
class FeedDistancesTest {
    private final TinyFeed feed = new TinyFeed();

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "follows a bend,                0/0 1/0 1/1 3/1,             0/0 1/1 3/1,         2 2",
        "is longer than the trip,       -5/0 1/0 1/1 9/1,            0/0.1 2/1,           3",
        "has repeated points,           0/0 0/0 1/0 1/0 1/1 1/1,     0/0 1/0 1/1,         1 1",
        "is drawn the other way,        3/1 1/1 1/0 0/0,             0/0 1/1 3/1,         2 2",
        "is a circle,                   0/0 2/0 2/2 0/2 0/0,         0/0 2/1 1/2 0/0,     3 2 3",
        "is a circle joined half way,   0/0 2/0 2/2 0/2 0/0,         1/2 0/1 1/0 2/1 1/2, 2 2 2 2",
        "is a circle run twice,         0/0 2/0 2/2 0/2 0/0,         0/0 2/2 0/0 2/2 0/0, 4 4 4 4",
        "goes out and back,             0/0 1/0 1/1 1/0 0/0,         0/0 1/1 0/0,         2 2",
        "returns on a nearer track,     0/0 1/0 1/5 1.02/5 1.02/0,   0/0 1.02/1,          2",
        "is somewhere else,             50/50 51/50,                 0/0 3/4,             5",
        "misses one stop,               0/0 1/0 1/1 7/1,             0/0 1/1 4/5 7/1,     2 5 5",
        "makes an unlikely detour,      0/0 0/9 1/9 1/0,             0/0 1/0,             1",
        "has marks in another unit,     0/0/0 1/0/100 1/1/200,       0/0/0 1/1/2,         2",
        "places stops by marks alone,   0/0/0 1/0/10 1/2/30,         //0 //5 //25,        0.5 2",
        "scales the marks of stops,     0/0 2/0 2/2,                 0/0/0 //900 2/2/1200, 3 1",
        "crosses the date line,         17999/0 -17999/0 -17999/1,   17999.5/0 -17999/1,  2.5",
    })
    void distancesAreRightWhenTheShape(String what, String shape, String stops, String steps) {
        List<Call> calls = along(shape, stops).calls();
        String[] expected = ("0 " + steps).split(" ");
        assertThat(calls).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(calls.get(i).distanceM())
                    .as("call %d", i)
                    .isCloseTo(Double.parseDouble(expected[i]) * TinyFeed.STEP_M, within(0.1));
        }
    }

    @Test
    void withoutAShapeTheDistanceIsTheGreatCircle() {
        // Over the pole, two points at 60 degrees north are a sixth of the way round.
        feed.replace("stops", "Alder,0,0", "Alder,60,-90").replace("stops", "Birch,0,0.01", "Birch,60,90");
        assertThat(feed.calls().get(1).distanceM()).isCloseTo(6000 * TinyFeed.STEP_M, within(1.0));
    }

    @Test
    void theSourcesOfDistancesAreCounted() {
        assertThat(along("0/0 1/0 1/1 7/1", "0/0 1/1 4/5 7/1").read().assumptions())
                .contains("Measured 1 section along the feed's shapes.")
                .anyMatch(sentence -> sentence.startsWith("Measured 2 sections in a straight line"));
    }

    @Test
    void aMissingShapeIsWarnedOf() {
        ServiceDay day = along("0/0 1/0 1/1", "0/0 1/1").without("shapes").read();
        assertThat(day.warnings()).singleElement().asString().contains("shapes.txt", "'S'");
    }

    @Test
    void aStationPlacedOnlyByItsMarkHasNoCoordinates() {
        assertThat(along("0/0/0 1/0/10", "//0 //10").read().stations().get(0).latitude())
                .isNaN();
    }

    private TinyFeed along(String shape, String stops) {
        feed.with("trips", "route_id,service_id,trip_id,shape_id", "R,WK,T,S");
        feed.with("shapes", "shape_id,shape_pt_sequence,shape_pt_lon,shape_pt_lat,shape_dist_traveled");
        String[] vertices = shape.split(" ");
        for (int i = vertices.length - 1; i >= 0; i--) {
            feed.add("shapes", "S," + 5 * i + "," + degrees(vertices[i]) + "," + mark(vertices[i]));
        }
        feed.with("stops", "stop_id,stop_lon,stop_lat").with("stop_times", TinyFeed.TIMES + ",shape_dist_traveled");
        Stream.of(stops.split(" ")).distinct().forEach(stop -> feed.add("stops", stop + "," + degrees(stop)));
        String[] calls = stops.split(" ");
        for (int i = 0; i < calls.length; i++) {
            feed.add("stop_times", "T," + i + ":00:00,," + calls[i] + "," + i + "," + mark(calls[i]));
        }
        return feed;
    }

    private static String degrees(String point) {
        return Stream.of(point.split("/", -1))
                .limit(2)
                .map(steps -> steps.isEmpty() ? "" : steps + "e-2")
                .collect(Collectors.joining(","));
    }

    private static String mark(String point) {
        return (point + "/").split("/", -1)[2];
    }
}
