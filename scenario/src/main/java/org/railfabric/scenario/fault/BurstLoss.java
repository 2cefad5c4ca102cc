package org.railfabric.scenario.fault;

import org.railfabric.chance.Dice;
import org.railfabric.scenario.file.Section;

/**
 * Each link has spells in which it loses everything. Its state is drawn afresh at random moments, which makes a
 * two-state chain that needs no memory, and so follows a radio from one access point to the next.
 */
record BurstLoss(double loss, long burstUs) implements Effect.OnFrames {
    /** Such a moment can come only at the start of a slot, and does so in one of this many. */
    private static final int SLOTS_PER_MOMENT = 16;

    static BurstLoss read(Section fault) {
        return new BurstLoss(fault.share("loss", "0.1"), fault.timeUs("burst", "1s", "1ms", "1h"));
    }

    @Override
    public void act(Transit frame, Dice dice) {
        // A spell ends at a moment that draws the good state, so moments come at a mean of burst * (1 - loss).
        double slotUs = Math.max(1, (double) burstUs * (1 - loss) / SLOTS_PER_MOMENT);
        Dice link = dice.about(frame.link());
        long slot = (long) ((double) frame.nowUs() / slotUs);
        while (link.uniform(2 * slot) * SLOTS_PER_MOMENT >= 1) {
            slot--;
        }
        if (link.uniform(2 * slot + 1) < loss) {
            frame.drop();
        }
    }
}
