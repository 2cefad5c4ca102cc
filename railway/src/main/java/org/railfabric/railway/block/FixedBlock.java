package org.railfabric.railway.block;

import org.railfabric.railway.system.SignallingSystem;

/** Each axle-counter section is a block. */
public record FixedBlock() implements SignallingSystem {
    @Override
    public Extent movingBlock() {
        return Extent.NOWHERE;
    }

    @Override
    public boolean hasMovingBlock(int zone) {
        return false;
    }
}
