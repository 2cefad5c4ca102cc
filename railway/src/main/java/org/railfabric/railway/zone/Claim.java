package org.railfabric.railway.zone;

import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;

/**
 * The track kept for one train: from its safe rear to the end of its protection. The zone's one rule is that claims do
 * not overlap, which covers following, converging and opposing movements alike.
 */
final class Claim {
    private final Route route;
    private int rearLeg;
    private double rearM;
    private double frontM;
    private double endM;

    Claim(Route route, double rearM, double frontM, double endM) {
        this.route = route;
        this.rearLeg = route.legIndexAt(rearM);
        this.rearM = rearM;
        this.frontM = frontM;
        this.endM = endM;
    }

    Route route() {
        return route;
    }

    double rearM() {
        return rearM;
    }

    double frontM() {
        return frontM;
    }

    double endM() {
        return endM;
    }

    /** A train that has overrun its protection still occupies where it is. */
    double reachM() {
        return Math.max(endM, frontM);
    }

    /** An earlier safe rear stays true, as it allowed for rolling back. */
    void moveTo(double safeRearM, double safeFrontM) {
        rearM = Math.max(rearM, safeRearM);
        frontM = safeFrontM;
        while (rearLeg + 1 < route.legCount() && route.startM(rearLeg + 1) <= rearM) {
            rearLeg++;
        }
    }

    void extendTo(double limitM) {
        endM = Math.max(endM, limitM);
    }

    void cutBackTo(double limitM) {
        endM = Math.min(endM, Math.max(limitM, frontM));
    }

    /** Where this claim is first met on another route, looking from {@code fromM} onwards; infinity if it is not. */
    double firstMetOn(Route other, double fromM) {
        double reachM = reachM();
        if (other.id() == route.id()) {
            return reachM > fromM ? Math.max(rearM, fromM) : Double.POSITIVE_INFINITY;
        }
        double metM = Double.POSITIVE_INFINITY;
        for (int index = rearLeg; index < route.legCount() && route.startM(index) < reachM; index++) {
            if (route.shares(index, other)) {
                Leg leg = route.leg(index);
                double oneM = other.positionOf(leg.edge(), leg.offsetM(Math.max(0, rearM - route.startM(index))));
                double otherM = other.positionOf(
                        leg.edge(), leg.offsetM(Math.min(leg.lengthM(), reachM - route.startM(index))));
                metM = Math.max(oneM, otherM) > fromM ? Math.min(metM, Math.max(fromM, Math.min(oneM, otherM))) : metM;
            }
        }
        return metM;
    }
}
