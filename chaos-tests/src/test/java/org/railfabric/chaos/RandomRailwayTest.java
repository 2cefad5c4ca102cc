package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.chaos.Draws.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** Any mix of the faults that the design must survive, on any line: never a violation, and service resumes. */
class RandomRailwayTest {

    @Property(tries = 15, seed = "11", shrinking = ShrinkingMode.OFF)
    void staysSafeAndRecovers(@ForAll long seed) {
        check(seed);
    }

    @net.jqwik.api.Tag("long")
    @Property(tries = 400, seed = "12", shrinking = ShrinkingMode.OFF)
    void staysSafeAndRecoversInManyMoreRuns(@ForAll long seed) {
        check(seed);
    }

    private static void check(long seed) {
        Random random = new Random(seed);
        String railway = railway(random, seed);
        String yaml = railway + "faults: " + Draws.faults(random, Outcome.scenario(railway));

        Outcome run = Outcome.of(yaml);

        assertThat(run.events(EventType.VIOLATION)).as(yaml).isEmpty();
        // An emergency brake in the last metres takes the stop out of ATO's hands; nothing else may spoil one.
        assertThat(run.events(EventType.STOP_MISSED))
                .as(yaml)
                .allMatch(missed -> run.sample(missed.entity(), (int) (missed.timeUs() / Time.SECOND_US) + 1)
                        .mode()
                        .equals("emergency_brake"));
        assertThat(run.events(EventType.EMERGENCY_BRAKE))
                .as(yaml)
                .allMatch(brake -> brake.cause().equals("radio_timeout"));
        assertThat(run.number("service.trips_completed")).as(yaml).isEqualTo(run.number("network.trips"));
        assertThat(run.events(EventType.TRAIN_LEFT)).as(yaml).hasSameSizeAs(run.events(EventType.TRAIN_ENTERED));
    }

    static String railway(Random random, long seed) {
        int lengthM = pick(random, 20, 60, 120, 200);
        List<String> stations = new ArrayList<>();
        List<String> gradients = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        int atM = random.nextInt(2000) - 1000;
        for (int count = 2 + random.nextInt(10); count > 0; count--) {
            stations.add("{name: S" + count + ", at: " + atM + "m}");
            gradients.add(
                    "{from: " + (atM + random.nextInt(90)) + "m, slope: " + (random.nextInt(81) - 40) + "permil}");
            limits.add("{from: " + (atM + random.nextInt(90)) + "m, speed: " + (30 + random.nextInt(80)) + "km/h}");
            // One long section leaves room for the whole fleet.
            atM += count == 2 ? 1200 : Math.max(100, lengthM) + random.nextInt(700);
        }
        return """
                seed: %d
                duration: 100min
                network: {lines: [{name: X, stations: %s, gradients: %s, limits: %s}]}
                train: {length: %dm, max_speed: %dkm/h, service_brake: %sm/s2}
                service: {headway: %ds, dwell: %ds, trips: %d, turnback: %b}
                signalling: {report_period: %dms, protection: %dm, session_timeout: %ds, switch_throw: %ds}
                radio: {radios: %d, loss: %s, latency_tail: %dms}
                """.formatted(
                        seed,
                        stations,
                        gradients,
                        limits,
                        lengthM,
                        pick(random, 60, 80, 110),
                        pick(random, 0.7, 1.0, 1.3),
                        pick(random, 70, 90, 150),
                        pick(random, 0, 15, 30),
                        3 + random.nextInt(8),
                        random.nextInt(4) > 0,
                        pick(random, 200, 400, 400, 800),
                        pick(random, 15, 25, 60),
                        pick(random, 2, 10),
                        pick(random, 1, 4, 10),
                        pick(random, 1, 2, 2),
                        pick(random, 0.0, 0.0, 0.2),
                        pick(random, 2, 2, 100));
    }
}
