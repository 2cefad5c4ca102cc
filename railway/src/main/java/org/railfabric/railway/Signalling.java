package org.railfabric.railway;

import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Route;

/**
 * The design figures of the signalling system.
 *
 * @param protectionM how far short of an obstacle an authority ends
 * @param odometryError the share of the distance run by which the confidence interval grows
 * @param positionLimitM the confidence interval past which the position is lost
 * @param brakeReleaseUs how long a train stands before an emergency brake is acknowledged
 * @param sectionM the longest axle-counter section
 * @param restrictedAfterUs how long the control centre takes to come to the aid of a train that stands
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
        long doorTravelUs,
        double sectionM,
        long restrictedAfterUs,
        double restrictedSpeedMs) {
    /** How long a wayside controller may go unheard on a cable before its peers stop relying on it. */
    public static final long WIRED_SILENCE_US = 9 * Time.SECOND_US;

    /** A train waits this long for room to enter or clear a platform. Then it closes up, as a full line could not move otherwise. */
    public static final long CLOSE_UP_AFTER_US = 3 * 60 * Time.SECOND_US;

    /** For clocks that run slow. */
    private static final double TIMER_MARGIN = 1.1;

    /** For a sighting to reach ATS, and its request to come back. */
    public static final double ROUTE_SETTING_S = 3;

    /** For a train that is unsure of its position, or stops a little short. */
    private static final double STOPPING_SLACK_M = 3;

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

    /** How far ahead of its reach a train needs its route asked for, if it is not to slow down for the switches. */
    public double routeLeadM(TrainType train, Route route) {
        return Math.min(train.maxSpeedMs(), route.topSpeedMs()) * (Time.seconds(switchThrowUs) + ROUTE_SETTING_S);
    }

    /** The widest that the confidence interval gets while no balise is missed. */
    public double widestIntervalM() {
        return baliseAccuracyM + 1.1 * odometryError * Balise.MAX_SPACING_M;
    }

    /** The track in which a train is sure to fit when it waits at the end of its authority. */
    public double berthM(TrainType train) {
        return train.lengthM() + protectionM + rollbackM + 2 * widestIntervalM() + STOPPING_SLACK_M;
    }

    /** How much clear track a train needs beyond a stopping point to reach it. */
    public double overlapM() {
        return protectionM + STOPPING_SLACK_M;
    }

    /** How much clear track a standing train needs behind it. */
    public double tailClearanceM() {
        return rollbackM + STOPPING_SLACK_M;
    }

    /** How far ahead a train needs authority to run flat out, even through a dropout just short of the timeout. */
    public double reachM(TrainType train, Route route) {
        double speedMs = fastestMs(train, route);
        double blindS = Time.seconds(radioTimeoutUs + 4 * reportPeriodUs) + TrainType.REACTION_S + TrainType.BUILD_UP_S;
        return speedMs * speedMs / (2 * weakestBrakeMs2(train, route)) + speedMs * blindS + protectionM;
    }

    /**
     * From a zone's failure until every train that relied on it is sure to stand: its neighbour notices, that one's last
     * authority arrives and times out, and the train brakes.
     */
    public long allStandUs(TrainType train, Route route) {
        double timersS = TIMER_MARGIN * Time.seconds(WIRED_SILENCE_US + reportPeriodUs + maxAgeUs + radioTimeoutUs);
        double brakingS = fastestMs(train, route) / weakestBrakeMs2(train, route);
        return Time.micros(timersS + TrainType.REACTION_S + TrainType.BUILD_UP_S + brakingS);
    }

    /** Where protection ends for a train that is to stop here. It cannot count on the switches beyond being set. */
    public double dangerBeyondM(Route route, double stopM) {
        return route.passages().stream()
                .mapToDouble(Route.Passage::fromM)
                .filter(atM -> atM >= stopM + overlapM())
                .findFirst()
                .orElse(route.endM());
    }

    /** Whether a train can appear here: within one zone, and clear of switches. */
    public boolean canStandAt(Route route, double frontM, double lengthM) {
        double fromM = frontM - lengthM - tailClearanceM();
        double toM = frontM + overlapM();
        int next = route.firstPassageAfter(fromM);
        return route.spanIndexAt(fromM) == route.spanIndexAt(toM)
                && (next == route.passages().size()
                        || route.passages().get(next).fromM() >= toM);
    }

    private double fastestMs(TrainType train, Route route) {
        return Math.min(train.maxSpeedMs(), route.topSpeedMs()) + overspeedToleranceMs;
    }

    private static double weakestBrakeMs2(TrainType train, Route route) {
        double brakeMs2 = Math.min(train.serviceBrakeMs2(), train.emergencyBrakeMs2());
        return Math.max(brakeMs2 - TrainType.GRAVITY_MS2 * route.steepestDescent(), brakeMs2 / 4);
    }
}
