package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.railway.journal.Observation.Sample;

class RunningTimeTest {
    @Test
    void theReferenceAgreesWithTheClosedFormOnASlowLevelLine() {
        // At 8 m/s the motors can give the full 1 m/s², so each end costs v / 2a over cruising all the way.
        FastestRun level = new FastestRun(atM -> 8, atM -> 0, 30);

        assertThat(level.between(0, 1000).timeS()).isCloseTo(1000 / 8.0 + 8, within(0.01));
    }

    @Property(tries = 12, seed = "7")
    void aLoneTrainRunsWithinEightPerCentOfPhysicsAndKeepsEveryLimit(@ForAll long seed) {
        Random random = new Random(seed);
        int topKmh = random.nextBoolean() ? 80 : 120;
        List<Integer> stopsM = new ArrayList<>(List.of(0));
        for (int i = 0; i < 3; i++) {
            stopsM.add(stopsM.get(i) + 900 + random.nextInt(2000));
        }
        NavigableMap<Integer, Integer> limitsKmh = steps(random, stopsM.get(3), 50, topKmh + 5);
        NavigableMap<Integer, Integer> slopes = steps(random, stopsM.get(3), -35, 35);
        FastestRun physics = new FastestRun(
                atM -> valueAt(limitsKmh, atM) / 3.6, atM -> valueAt(slopes, atM) / 1000.0, topKmh / 3.6);

        Outcome run = Outcome.of("""
                seed: %d
                duration: 15min
                train: {max_speed: %dkm/h}
                service: {trips: 1, turnback: false}
                network:
                  lines:
                    - {name: X, stations: %s, limits: %s, gradients: %s}
                """.formatted(
                        seed,
                        topKmh,
                        stopsM.stream()
                                .map(atM -> "{name: S" + atM + ", at: " + atM + "m}")
                                .toList(),
                        written(limitsKmh, "speed", "km/h"),
                        written(slopes, "slope", "permil")));

        double energyKwh = 0;
        for (String train : List.of("X-T1", "X-T2")) {
            List<Call> calls = run.callsOf(train);
            assertThat(calls).hasSize(4);
            for (int i = 1; i < calls.size(); i++) {
                FastestRun.Result fastest = physics.between(stopsM.get(i - 1), stopsM.get(i));
                assertThat(Time.seconds(
                                calls.get(i).arrivalUs() - calls.get(i - 1).departureUs()))
                        .isBetween(fastest.timeS(), 1.08 * fastest.timeS());
                assertThat(calls.get(i).errorM()).isCloseTo(0, within(0.3));
                energyKwh += fastest.energyKwh();
            }
            Collections.reverse(stopsM);
        }
        assertThat(run.number("service.energy_kwh")).isCloseTo(energyKwh, withinPercentage(8));
        assertThat(run.number("safety.emergency_brakes")).isZero();
        for (Sample sample : run.samples()) {
            for (double atM = Math.min(sample.rearM(), sample.frontM());
                    atM <= Math.max(sample.rearM(), sample.frontM());
                    atM++) {
                assertThat(sample.speedMs() * 3.6).isLessThanOrEqualTo(Math.min(topKmh, valueAt(limitsKmh, atM)));
            }
        }
    }

    private static NavigableMap<Integer, Integer> steps(Random random, int lengthM, int least, int most) {
        NavigableMap<Integer, Integer> steps = new TreeMap<>();
        for (int fromM = 0; fromM < lengthM; fromM += 200 + random.nextInt(900)) {
            steps.put(fromM, least + random.nextInt(most - least + 1));
        }
        return steps;
    }

    private static int valueAt(NavigableMap<Integer, Integer> steps, double atM) {
        return steps.floorEntry(Math.max(0, (int) Math.floor(atM))).getValue();
    }

    private static List<String> written(Map<Integer, Integer> steps, String key, String unit) {
        return steps.entrySet().stream()
                .map(step -> "{from: " + step.getKey() + "m, " + key + ": " + step.getValue() + unit + "}")
                .toList();
    }
}
