package org.railfabric.railway;

import org.railfabric.railway.atlas.Route;

/**
 * The design figures of the signalling system.
 *
 * @param protectionM how far short of an obstacle an authority ends
 * @param odometryError the share of the distance run by which the confidence interval grows
 * @param positionLimitM the confidence interval past which the position is lost
 * @param brakeReleaseUs how long a train stands before an emergency brake is acknowledged
 */
public record Signalling(
        long reportPeriodUs,
        long radioTimeoutUs,
        long sessionTimeoutUs,
        long maxAgeUs,
        long keyIntervalUs,
        double protectionM,
        double overspeedToleranceMs,
        double odometryError,
        double baliseAccuracyM,
        double positionLimitM,
        double rollbackM,
        double stoppingWindowM,
        long brakeReleaseUs,
        long switchThrowUs,
        long doorTravelUs) {

    /** The share by which a measured speed may be wrong. Wheel wear takes half of the odometry error, slip the rest. */
    public double speedError() {
        return odometryError / 2;
    }

    /** Time enough for a door request to pass from train to zone to platform, and for its answer to come back. */
    public long doorExchangeUs() {
        return 6 * Time.CYCLE_US + 2 * reportPeriodUs;
    }

    /** The shortest dwell in which doors can open and close again. */
    public long doorCycleUs() {
        return 2 * (doorTravelUs + doorExchangeUs());
    }

    /** How far ahead a train needs authority to run flat out, even through a dropout just short of the timeout. */
    public double reachM(TrainType train, Route route) {
        double speedMs = Math.min(train.maxSpeedMs(), route.topSpeedMs()) + overspeedToleranceMs;
        double brakeMs2 = Math.min(train.serviceBrakeMs2(), train.emergencyBrakeMs2());
        double downhillMs2 = Math.max(brakeMs2 - TrainType.GRAVITY_MS2 * route.steepestDescent(), brakeMs2 / 4);
        double blindS = Time.seconds(radioTimeoutUs + 4 * reportPeriodUs) + TrainType.REACTION_S + TrainType.BUILD_UP_S;
        return speedMs * speedMs / (2 * downhillMs2) + speedMs * blindS + protectionM;
    }
}
