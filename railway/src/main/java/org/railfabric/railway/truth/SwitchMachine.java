package org.railfabric.railway.truth;

import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.zone.SwitchMotor;

/** A switch's blades and motor. It does as it is told, whatever stands on it. */
public final class SwitchMachine implements SwitchMotor {
    private final long throwUs;
    private Lie goal = Lie.LEFT;
    private long remainingUs;

    public SwitchMachine(long throwUs) {
        this.throwUs = throwUs;
    }

    @Override
    public void throwTo(Lie lie) {
        if (lie != goal) {
            goal = lie;
            remainingUs = throwUs;
        }
    }

    public void advance(long elapsedUs) {
        remainingUs = Math.max(0, remainingUs - elapsedUs);
    }

    public boolean isMoving() {
        return remainingUs > 0;
    }

    @Override
    public Lie detected() {
        return remainingUs == 0 ? goal : Lie.UNKNOWN;
    }
}
