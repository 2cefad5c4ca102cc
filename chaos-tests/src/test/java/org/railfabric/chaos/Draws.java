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

    private static String anyOf(Random random, Scenario scenario, Roster.Kind kind) {
        List<Roster.Member> members = scenario.roster().all(kind);
        return members.get(random.nextInt(members.size())).name();
    }

    @SafeVarargs
    static <T> T pick(Random random, T... options) {
        return options[random.nextInt(options.length)];
    }
}
