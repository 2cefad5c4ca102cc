package org.railfabric.railway.onboard;

import org.railfabric.railway.telegram.ObstacleKind;

/**
 * What a cab display would show. A speed that is not known is NaN.
 *
 * @param route that of the authority; negative if it has none
 * @param limitMs the lowest limit under the train
 * @param interventionMs the speed above which the emergency brake is applied
 * @param zone the one that gave the last authority, {@code ageUs} ago
 */
public record Indication(
        String mode,
        int route,
        double endM,
        ObstacleKind obstacle,
        double limitMs,
        double interventionMs,
        int zone,
        long ageUs) {
    public static final String EMERGENCY_BRAKE = "emergency_brake";
}
