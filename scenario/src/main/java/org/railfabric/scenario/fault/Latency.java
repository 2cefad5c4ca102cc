package org.railfabric.scenario.fault;

import org.railfabric.chance.Dice;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.scenario.file.Section;

/** Each frame takes longer: by a fixed time, and by up to the jitter more. */
record Latency(long addUs, long jitterUs) implements Effect.OnFrames {
    static Latency read(Section fault) {
        String add = fault.has("jitter") ? "0s" : "500ms";
        return new Latency(fault.timeUs("add", add, "0s", "1min"), fault.timeUs("jitter", "0s", "0s", "1min"));
    }

    @Override
    public boolean canCause(TelegramAudit.Flaw flaw) {
        return flaw != TelegramAudit.Flaw.NEVER_SENT;
    }

    @Override
    public void act(Transit frame, Dice dice) {
        frame.delay(addUs + (long) ((double) jitterUs * dice.uniform(frame.draw())));
    }
}
