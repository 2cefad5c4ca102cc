package org.railfabric.railway.onboard;

import java.util.List;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.telegram.Orders;

/**
 * The temporary speed restrictions that a train knows of. One that comes too late to be kept is no reason for an
 * emergency brake: the train slows at its service rate, and protection takes the restriction over once it is met.
 */
final class Restrictions {
    private final Odometry odometry;
    private final Protection protection;
    private List<Orders.Restriction> supervised = List.of();

    Restrictions(Odometry odometry, Protection protection) {
        this.odometry = odometry;
        this.protection = protection;
    }

    /** Returns whether the train must slow for one. */
    boolean follow(List<Orders.Restriction> ordered, double speedMs) {
        if (ordered.equals(supervised)) {
            return false;
        }
        supervised = ordered.stream()
                .filter(each -> supervised.contains(each) || canKeep(each, speedMs))
                .toList();
        protection.lowerLimitsTo(supervised.isEmpty() ? null : limitsUnder(supervised));
        return supervised.size() < ordered.size();
    }

    private boolean canKeep(Orders.Restriction restriction, double speedMs) {
        return speedMs <= protection.staticProfileMs(limitsUnder(List.of(restriction)), odometry.safeFrontM());
    }

    private Profile limitsUnder(List<Orders.Restriction> restrictions) {
        Profile limits = odometry.route().speedLimitsMs();
        for (Orders.Restriction each : restrictions) {
            limits = limits.capped(each.fromM(), each.toM(), each.speedMs());
        }
        return limits;
    }
}
