package org.railfabric.scenario.fault;

import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.scenario.file.Section;

/** One fibre network carries nothing, or neither does. Each serves one of a train's radios. */
public record BackboneCut(boolean a, boolean b) implements Effect.OnFrames {
    static BackboneCut read(Section fault) {
        String network = fault.choice("network", "both", List.of("A", "B", "both"));
        return new BackboneCut(!network.equals("B"), !network.equals("A"));
    }

    /** Whether it cuts network A, for 0, or B, for 1. */
    public boolean cuts(int network) {
        return network == 0 ? a : b;
    }

    @Override
    public String title(String type) {
        return a && b ? type : type + " of network " + (a ? "A" : "B");
    }

    @Override
    public void act(Transit frame, Dice dice) {
        if (cuts(frame.radio())) {
            frame.drop();
        }
    }
}
