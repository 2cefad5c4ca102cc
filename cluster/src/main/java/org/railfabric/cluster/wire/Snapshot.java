package org.railfabric.cluster.wire;

import org.railfabric.railway.Time;

/**
 * One entity in a checkpoint.
 *
 * @param timeUs of its next cycle; the same for all on its island
 * @param inbox the frames on their way to it
 * @param wakeUs when it next has work, should no frame come first
 */
public record Snapshot(int address, long timeUs, byte[] state, byte[] inbox, long wakeUs) {
    /** Of one that has started and retired since the checkpoint was begun, and must not start again. */
    public static Snapshot ofRetired(int address, long timeUs) {
        return new Snapshot(address, timeUs, new byte[0], new byte[0], Time.NEVER);
    }

    public boolean isRetired() {
        return state.length == 0;
    }
}
