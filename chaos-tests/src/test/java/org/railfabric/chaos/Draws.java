package org.railfabric.chaos;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** Random choices for the tests of random railways. */
final class Draws {
    private static final int FAULTS_END_S = 1200;

    private Draws() {}

    /** Only those that the design must survive. */
    static List<String> faults(Random random, Scenario scenario) {
        List<String> faults = new ArrayList<>();
        for (int count = random.nextInt(25); count > 0; count--) {
            String train = "train: " + anyOf(random, scenario, Roster.Kind.TRAIN);
            String accessPoint = "access_point: " + anyOf(random, scenario, Roster.Kind.ACCESS_POINT);
            String blackout = "type: radio-blackout, direction: " + pick(random, "up", "down", "both");
            String what = pick(
                    random,
                    blackout,
                    blackout + ", " + train,
                    blackout + ", " + accessPoint,
                    blackout + ", zone: " + anyOf(random, scenario, Roster.Kind.ZONE),
                    "type: access-point-down, " + accessPoint,
                    "type: train-stall, " + train);
            faults.add("{%s, at: %dms, for: %ds}"
                    .formatted(what, random.nextInt(1000 * FAULTS_END_S), pick(random, 1, 3, 5, 12, 40, 200)));
        }
        return faults;
    }

    /** Every type that the design must survive, crowded into a few minutes so that they overlap. */
    static List<String> storm(Random random, Scenario scenario) {
        List<String> faults = new ArrayList<>();
        int fromMs = random.nextInt(600_000);
        int spanMs = pick(random, 20_000, 200_000, 900_000);
        for (int count = 1 + random.nextInt(20); count > 0; count--) {
            String train = ", train: " + anyOf(random, scenario, Roster.Kind.TRAIN);
            String zone = ", zone: " + anyOf(random, scenario, Roster.Kind.ZONE);
            String link = pick(random, train, zone, "");
            String what = pick(
                    random,
                    "radio-blackout, direction: " + pick(random, "up", "down", "both") + link,
                    "radio-blackout" + train,
                    "zone-crash" + zone,
                    "zone-crash, standby: " + random.nextBoolean() + zone,
                    "ats-crash, standby: false"
                            + pick(random, "", ", module: tracking", ", module: route-setting", ", module: timetable"),
                    "backbone-cut" + pick(random, zone, zone, ""),
                    "latency, add: " + random.nextInt(2500) + "ms, jitter: " + random.nextInt(2500) + "ms" + link,
                    "burst-loss, loss: 0.6, burst: 4s" + link,
                    "threat, rate: 0.5, kind: "
                            + pick(random, "repetition", "insertion", "resequencing", "delay", "masquerade") + link,
                    "clock-drift, rate: " + pick(random, "1%", "-1%") + pick(random, train, zone),
                    pick(random, "train-stall", "door-obstructed") + train,
                    pick(random, "switch-stuck", "axle-counter-blocked") + zone,
                    pick(random, "balise-dead", "wheel-slip", "wheel-slip, share: 50%") + link);
            faults.add("{type: %s, at: %dms, for: %ds}"
                    .formatted(what, fromMs + random.nextInt(spanMs), pick(random, 1, 5, 12, 40, 200, 600)));
        }
        return faults;
    }

    private static String anyOf(Random random, Scenario scenario, Roster.Kind kind) {
        List<Roster.Member> members = scenario.roster().all(kind);
        return members.get(random.nextInt(members.size())).name();
    }

    @SafeVarargs
    static <T> T pick(Random random, T... options) {
        return options[random.nextInt(options.length)];
    }
}
