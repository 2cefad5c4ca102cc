package org.railfabric.railway.cbtc;

import java.util.Set;
import org.railfabric.railway.system.SignallingSystem;

/**
 * Every zone has moving block, but for those that a migration has not reached.
 *
 * @param unequippedZones the addresses of those that are still worked by fixed block
 */
public record Cbtc(Set<Integer> unequippedZones) implements SignallingSystem {
    @Override
    public Extent movingBlock() {
        return unequippedZones.isEmpty() ? Extent.EVERYWHERE : Extent.IN_PLACES;
    }

    @Override
    public boolean hasMovingBlock(int zone) {
        return unequippedZones.isEmpty() || !unequippedZones.contains(zone);
    }
}
