package org.railfabric.chaos;

import static org.railfabric.chaos.Draws.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A train stalls somewhere across a zone border, its followers close up, and the zones on both sides fail. */
final class BorderStorm {
    /** The first train reaches the border at about 290 s. */
    static final String LINE = """
            duration: 1d
            network: {generate: {stations: 8, spacing: 800m}}
            service: {headway: 90s, dwell: 25s, trips: 2, turnback: false}
            """;

    private BorderStorm() {}

    static List<String> faults(Random random) {
        List<String> faults = new ArrayList<>(List.of("{type: train-stall, train: L1-T1, at: %dms, for: %ds}"
                .formatted(pick(random, 280_000, 272_000 + random.nextInt(18_000)), pick(random, 30, 150, 600))));
        int atS = 280;
        for (int count = 2 + random.nextInt(6); count > 0; count--) {
            String zone = ", zone: L1-Z" + pick(random, 1, 2);
            String train = ", train: L1-T" + pick(random, 1, 1, 3);
            String what = pick(
                    random,
                    "zone-crash" + zone,
                    "zone-crash" + zone,
                    "backbone-cut" + zone,
                    "radio-blackout" + zone,
                    "radio-blackout" + train,
                    "radio-blackout" + train,
                    "axle-counter-blocked" + zone,
                    "balise-dead" + train);
            atS += random.nextInt(pick(random, 1, 20, 200));
            faults.add("{type: %s, at: %ds, for: %ds}".formatted(what, atS, pick(random, 1, 12, 90, 240)));
        }
        return faults;
    }
}
