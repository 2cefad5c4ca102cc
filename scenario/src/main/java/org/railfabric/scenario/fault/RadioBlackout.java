package org.railfabric.scenario.fault;

import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.scenario.file.Section;

/** No frame passes. Up is from the train. */
record RadioBlackout(boolean up, boolean down, boolean head, boolean tail) implements Effect.OnFrames {
    static RadioBlackout read(Section fault) {
        String direction = fault.choice("direction", "both", List.of("up", "down", "both"));
        String radio = fault.choice("radio", "both", List.of("head", "tail", "both"));
        return new RadioBlackout(
                !direction.equals("down"), !direction.equals("up"), !radio.equals("tail"), !radio.equals("head"));
    }

    @Override
    public void act(Transit frame, Dice dice) {
        if ((frame.isUplink() ? up : down) && (frame.radio() == 0 ? head : tail)) {
            frame.drop();
        }
    }
}
