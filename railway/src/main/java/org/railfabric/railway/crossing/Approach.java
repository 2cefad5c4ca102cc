package org.railfabric.railway.crossing;

import org.railfabric.railway.Time;

/**
 * A crossing as one route meets it. Positions are along that route.
 *
 * @param zone the one that holds the near edge of the road
 * @param speedMs the highest at which a train can come
 * @param delayed a platform lies between the strike-in point and the crossing
 * @param ascending the route goes on to the crossing's next neighbour, and not to its previous one
 */
public record Approach(
        Crossing crossing,
        int zone,
        double atM,
        double signalM,
        double strikeInM,
        double speedMs,
        boolean delayed,
        boolean ascending) {
    /** How long a driver must have the monitoring signal in sight. */
    static final double SIGHTING_S = 7;

    /** How far a train has come. */
    public enum Stage {
        AWAY,
        /** The driver can see the signal. */
        IN_SIGHT,
        /** It will strike in within the time for which the crossing would stay closed. */
        EXPECTED,
        STRUCK_IN,
        ON_CROSSING
    }

    Stage stageOf(double frontM, double rearM) {
        double expectedM = strikeInM - speedMs * Time.seconds(crossing.timing().holdUs());
        if (rearM > atM + Crossing.HALF_WIDTH_M) {
            return Stage.AWAY;
        } else if (frontM >= atM - Crossing.HALF_WIDTH_M) {
            return Stage.ON_CROSSING;
        } else if (frontM >= strikeInM) {
            return Stage.STRUCK_IN;
        } else if (frontM >= expectedM) {
            return Stage.EXPECTED;
        }
        return frontM >= Math.min(strikeInM, signalM) - speedMs * SIGHTING_S ? Stage.IN_SIGHT : Stage.AWAY;
    }
}
