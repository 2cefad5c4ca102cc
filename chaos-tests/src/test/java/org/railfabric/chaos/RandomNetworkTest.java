package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.chaos.Draws.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.Roster;

/** Any small network, under any timetable and any faults that the design must survive: no violation, and no deadlock. */
class RandomNetworkTest {
    private Path folder;

    @BeforeTry
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("feed");
    }

    @AfterTry
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Property(tries = 12, seed = "21", shrinking = ShrinkingMode.OFF)
    void everyTripOfAPlanFinishesSafely(@ForAll long seed) {
        checkPlan(seed);
    }

    @Property(tries = 6, seed = "22", shrinking = ShrinkingMode.OFF)
    void everyTripOfAFeedFinishesSafely(@ForAll long seed) throws IOException {
        checkFeed(seed, folder);
    }

    @net.jqwik.api.Tag("long")
    @Property(tries = 150, seed = "23", shrinking = ShrinkingMode.OFF)
    void everyTripOfManyMorePlansFinishesSafely(@ForAll long seed) {
        checkPlan(seed);
    }

    @net.jqwik.api.Tag("long")
    @Property(tries = 50, seed = "24", shrinking = ShrinkingMode.OFF)
    void everyTripOfManyMoreFeedsFinishesSafely(@ForAll long seed) throws IOException {
        checkFeed(seed, folder);
    }

    /** A train that left the line during a blackout was said to wait for ever. */
    @Example
    void trainThatLeavesTheLineOutOfContactIsNotLeftWaiting() {
        checkPlan(117 * 0x9E3779B97F4A7C15L);
    }

    static void checkPlan(long seed) {
        Random random = new Random(seed);
        int trainM = pick(random, 20, 60, 120, 200);
        check(random, trainM, RandomPlan.of(random, trainM));
    }

    static void checkFeed(long seed, Path folder) throws IOException {
        Random random = new Random(seed);
        check(random, pick(random, 60, 120, 200), feed(random).writeTo(folder));
    }

    private static void check(Random random, int trainM, String network) {
        String railway = network
                + """
                seed: %d
                duration: 3h
                train: {length: %dm}
                service: {dwell: %ds}
                signalling: {report_period: %dms, switch_throw: %ds}
                radio: {radios: %d}
                """.formatted(
                                random.nextInt(),
                                trainM,
                                pick(random, 0, 15, 30),
                                pick(random, 200, 400, 800),
                                pick(random, 1, 4, 10),
                                pick(random, 1, 2, 2));
        String yaml = railway + "faults: " + Draws.faults(random, Outcome.scenario(railway));

        Outcome run = Outcome.of(yaml);
        if (run.events(EventType.TRAIN_LEFT).size()
                < run.summary().scenario().roster().all(Roster.Kind.TRAIN).size()) {
            // A few are so crowded that trains move one at a time. Only a deadlock outlasts a day.
            run = Outcome.of(yaml, "duration=1d");
        }

        assertThat(run.events(EventType.VIOLATION)).as(yaml).isEmpty();
        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .as(yaml)
                .allMatch(brake -> brake.cause().equals("radio_timeout"));
        assertThat(run.summary().tally().waiting()).as(yaml).isEmpty();
        assertThat(run.number("service.trips_completed")).as(yaml).isEqualTo(run.number("network.trips"));
        assertThat(run.events(EventType.TRAIN_LEFT)).as(yaml).hasSameSizeAs(run.events(EventType.TRAIN_ENTERED));
    }

    /** Lines that wander over a grid of stations, and so share track, cross, reverse, go round, skip stops and turn short. */
    static TestFeed feed(Random random) {
        TestFeed feed = new TestFeed();
        int spacingM = pick(random, 200, 500, 900);
        for (int station = 0; station < 9; station++) {
            feed.stop("S" + station, spacingM * (station % 3), spacingM * (station / 3));
        }
        for (int line = 2 + random.nextInt(3); line > 0; line--) {
            List<String> calls = walk(random);
            for (int trip = 2 + random.nextInt(7); trip > 0; trip--) {
                List<String> own = new ArrayList<>(
                        calls.subList(0, random.nextInt(4) == 0 ? 2 + random.nextInt(calls.size() - 1) : calls.size()));
                if (own.size() > 2 && !own.get(0).equals(own.get(2)) && random.nextInt(4) == 0) {
                    own.remove(1);
                }
                if (random.nextBoolean()) {
                    Collections.reverse(own);
                }
                feed.trip("L" + line, "L" + line + "-" + trip, 60 * random.nextInt(25), pick(random, 60, 90, 120), own);
            }
        }
        return feed;
    }

    private static List<String> walk(Random random) {
        List<Integer> stations = new ArrayList<>(List.of(random.nextInt(9)));
        for (int length = 2 + random.nextInt(6); stations.size() < length; ) {
            int here = stations.get(stations.size() - 1);
            int next = random.nextInt(9);
            boolean back = stations.size() > 1 && next == stations.get(stations.size() - 2);
            if (Math.abs(here % 3 - next % 3) + Math.abs(here / 3 - next / 3) == 1
                    && (!back || random.nextInt(4) == 0)) {
                stations.add(next);
            }
        }
        return stations.stream().map(station -> "S" + station).toList();
    }
}
