package org.railfabric.railway;

import org.railfabric.chance.Dice;

/** A running 64-bit hash of a history. It tells runs apart; it is no defence against a forger. */
public final class Digest {
    private long state;

    public Digest add(long value) {
        state = (Long.rotateLeft(state, 29) + value + 1) * 0x9E3779B97F4A7C15L;
        return this;
    }

    public Digest addReal(double value) {
        return add(Double.doubleToLongBits(value));
    }

    public Digest addFlag(boolean value) {
        return add(value ? 1 : 0);
    }

    public long value() {
        return Dice.mix(state);
    }
}
