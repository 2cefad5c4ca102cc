package org.railfabric.railway.operation;

import java.util.Set;

/**
 * How the wayside knows where trains are.
 *
 * @param fixedBlock by track sections alone, everywhere
 * @param unequippedZones the addresses of those that have no CBTC
 * @param lengthCheck no train is taken to be shorter than its type
 * @param sequentialRelease a block is freed only once the train has been detected in the next
 */
public record Detection(
        boolean fixedBlock, Set<Integer> unequippedZones, boolean lengthCheck, boolean sequentialRelease) {
    public boolean isEquipped(int zone) {
        return !fixedBlock && (unequippedZones.isEmpty() || !unequippedZones.contains(zone));
    }
}
