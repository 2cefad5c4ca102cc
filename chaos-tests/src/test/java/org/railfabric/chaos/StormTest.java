package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.chaos.Draws.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** Random lines and junctions under far denser faults than a campaign draws: never a violation, and every train gets home. */
class StormTest {
    @Property(tries = 12, seed = "31", shrinking = ShrinkingMode.OFF)
    void staysSafeAndRecovers(@ForAll long seed) {
        check(seed);
    }

    @net.jqwik.api.Tag("long")
    @Property(tries = 80, seed = "32", shrinking = ShrinkingMode.OFF)
    void staysSafeAndRecoversInManyMoreRuns(@ForAll long seed) {
        check(seed);
    }

    @Property(tries = 25, seed = "33", shrinking = ShrinkingMode.OFF)
    void staysSafeAndRecoversWithATrainStandingAtABorder(@ForAll long seed) {
        Random random = new Random(seed);
        check(BorderStorm.LINE + "faults: " + BorderStorm.faults(random));
    }

    /** Its zone forgot it, as the counters showed nothing; route setting gave its place away; and then it entered. */
    @net.jqwik.api.Example
    void aTrainThatFallsSilentAsItIsLetInKeepsItsPlaceInTheJunction() {
        check(100 * 0x9E3779B97F4A7C15L);
    }

    /** Its claim still covered the route, so route setting took it to be set. */
    @net.jqwik.api.Example
    void aRouteIsAskedForAgainWhenTheZoneAheadHasRestarted() {
        check(183 * 0x9E3779B97F4A7C15L);
    }

    /** It hung up and called again at once, and accepted the old session's telegram ahead of the new one's answer. */
    @net.jqwik.api.Example
    void aTrainThatCallsAgainTakesNothingMoreFromItsOldSession() {
        check(409 * 0x9E3779B97F4A7C15L);
    }

    private static void check(long seed) {
        Random random = new Random(seed);
        String railway = railway(random);
        check(railway + "faults: " + Draws.storm(random, Outcome.scenario(railway)));
    }

    static String railway(Random random) {
        int trainM = pick(random, 20, 60, 120, 200);
        String network = random.nextBoolean()
                ? RandomPlan.of(random, trainM) + "service: {dwell: " + pick(random, 0, 15, 30) + "s}\n"
                : "network: {generate: {stations: %d, spacing: %dm}}\nservice: {headway: %ds, dwell: 15s, trips: %d, turnback: %b}\n"
                        .formatted(
                                pick(random, 6, 10, 14),
                                pick(random, 220, 500),
                                pick(random, 90, 150),
                                2 + random.nextInt(7),
                                random.nextBoolean());
        return network
                + """
                seed: %d
                duration: 1d
                train: {length: %dm}
                signalling: {report_period: %dms, session_timeout: %ds, restricted_after: %ds, section_length: %dm}
                """.formatted(
                                random.nextInt(),
                                trainM,
                                pick(random, 200, 400, 800),
                                pick(random, 2, 10, 60),
                                pick(random, 5, 20, 60),
                                pick(random, 50, 400, 2000));
    }

    static void check(String yaml) {
        Scenario scenario = Outcome.scenario(yaml);
        Watch watch = new Watch(scenario.roster().all(Roster.Kind.TRAIN).size());
        RunOptions options = new RunOptions(false, Double.POSITIVE_INFINITY, 60_000);
        Submission.run(new Submission.Order(scenario, "a test", options, false, null), Outcome.NODE, watch);

        assertThat(watch.violations).as(yaml).isEmpty();
        assertThat(watch.trainsToLeave).as(yaml).isZero();
    }

    /** Ends the run once every train has left, or none has got any further for an hour. */
    private static final class Watch implements RunObserver {
        final List<Observation> violations = new ArrayList<>();
        int trainsToLeave;
        long lastCallUs;

        Watch(int trains) {
            trainsToLeave = trains;
        }

        @Override
        public void observe(Observation observation) {
            if (!(observation instanceof Observation.Event event)) {
                lastCallUs = observation.timeUs();
            } else if (event.type() == EventType.VIOLATION) {
                violations.add(event);
            } else if (event.type() == EventType.TRAIN_LEFT) {
                trainsToLeave--;
            }
        }

        @Override
        public boolean reached(long simulatedUs) {
            return trainsToLeave > 0 && violations.isEmpty() && simulatedUs - lastCallUs < Time.micros(3600);
        }
    }
}
