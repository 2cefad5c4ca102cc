package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;

/** Each mistake in a track plan is refused with its place and its cause. */
class BadPlanTest {
    private static final Path PLAN = Scenarios.PROJECT.resolve("examples/single-track.yaml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buffer_stops=[sea]                        | edges[3]             | there is a gap: climb ends at hill
            buffer_stops=[sea, hill, w1]              | buffer_stops[2]      | w1 cannot be a buffer stop
            nodes=[sea, w1, w2, hill, moor]           | nodes[4]             | no edge reaches moor
            nodes=[sea, w1, w2, hill, sea]            | nodes[4]             | there is already a node called 'sea'
            edges[0].to=w11                           | edges[0].to          | there is no node called 'w11'; did you mean 'w1'?
            edges[1].to=w1                            | edges[1]             | begins and ends at w1
            edges[2].length=30m                       | edges[2]             | must be at least 40 m long
            switches=[]                               | nodes[1]             | the edges coast, main, loop meet at w1, which needs a switch
            switches[0].right=climb                   | switches[0]          | climb runs from w2 to hill, so it does not reach this switch
            switches[0].right=main                    | switches[0]          | three different edges
            platforms[1].to=290m                      | platforms[1]         | must lie between 20 m and 280 m along main
            platforms[1].to=200m                      | platforms[1]         | the train does not fit
            platforms[2].edge=main                    | platforms[2]         | Market 2 overlaps Market 1
            routes[0].edges=[coast, climb]            | routes[0].edges[1]   | cannot go from coast to climb: the track leads on to main or loop
            routes[0].edges=[coast, main, loop]       | routes[0].edges[2]   | main and loop are the two branches of W2
            routes[0].calls=[Harbour, Market 2, Park] | routes[0].calls[1]   | do not come to Market 2, which is on loop, after Harbour
            routes[0].calls=[Harbour]                 | routes[0].calls      | from 2 to
            routes[0].dwell=[10s, 20s]                | routes[0].dwell      | one for each of the 3 calls
            routes[0].then=up                         | routes[0].then       | a train cannot get from up to up
            routes[0].then=dwon                       | routes[0].then       | did you mean 'down'?
            trips=[{name: t, route: up, depart: [0s, 50s], arrive: [60s, 90s]}] | trips[0].depart | the times run backwards at Market 1
            trips=[{name: t, route: up, depart: [0s, 50s]}] | trips[0].depart | give one time; or 2 each
            trips=[{name: t, route: up, depart: 0s, then: u}, {name: u, route: down, depart: 9s}] | trips[0].then | u leaves before this trip has arrived
            """)
    void refuses(String setting, String key, String cause) {
        assertThatThrownBy(() -> read(setting))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("network.plan." + key + ": ", cause);
    }

    @Test
    void saysHowMuchTrackIsLackingBeforeABufferStop() {
        // The protection distance and 3 m more, less the 10 m that are there.
        assertThatThrownBy(() -> read("platforms[3].from=1070m", "platforms[3].to=1190m"))
                .hasMessageContaining("a train that ends its trip at Park needs 18 m more track ahead of it");
    }

    @Test
    void refusesATurnbackFoulOfASwitch() {
        assertThatThrownBy(() -> read("platforms[3].from=1m", "platforms[3].to=121m"))
                .hasMessageContaining("is 4 m too close to the switch W2");
    }

    @Test
    void refusesAZoneThatATrainWouldNotFitIn() {
        assertThatThrownBy(() -> read(
                        "edges[0].zone=West",
                        "edges[3].zone=East",
                        "edges[1].zone=Middle",
                        "edges[1].length=190m",
                        "platforms[1].from=30m",
                        "platforms[1].to=150m"))
                .hasMessageContaining("move the border between the zones West and Middle");
    }

    @Test
    void listsWhereOpposingTripsWouldMeetOnSingleTrack() {
        assertThat(read().remarks().clashes()).isEmpty();
        assertThat(read("routes[1].first=150s").remarks().clashes())
                .anyMatch(clash -> clash.matches("track climb: .* would meet .*"));
    }

    @Test
    void listsWhereTheTrainIsTooSlowForItsTimes() {
        assertThat(read("trips=[{name: rush, route: up, depart: [0s, 60s], arrive: [20s, 200s]}]")
                        .remarks()
                        .clashes())
                .anyMatch(clash ->
                        clash.matches("from Harbour to Market 1: the train needs \\d+ s, and rush allows 20 s"));
    }

    private static Scenario read(String... settings) {
        return ScenarioReader.read(
                PLAN,
                Stream.of(settings).map(setting -> "network.plan." + setting).toList());
    }
}
