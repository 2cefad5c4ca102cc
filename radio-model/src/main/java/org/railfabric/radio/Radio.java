package org.railfabric.radio;

import static org.railfabric.radio.Corridor.NO_ACCESS_POINT;

import org.railfabric.chance.Dice;

/** One radio of a train: the access point it is on, the best one it can hear, and its latest handover. */
final class Radio {
    /** Far below any noise, yet a number that can be printed and averaged. */
    private static final double SILENCE_DBM = -200;

    /** Ends a handover even if every attempt is set to fail. */
    private static final int MAX_ATTEMPTS = 50;

    private static final long NOT_OUTSHONE = Long.MAX_VALUE;
    private static final long NOT_HINDERED = -1;

    private final Dice dice;
    private Corridor corridor;
    private boolean outOfReach;
    private double scannedAtM = Double.NaN;
    private long draws;

    private int accessPoint;
    private double signalDbm = SILENCE_DBM;
    private boolean accessPointDown;
    private boolean cutOff;
    private int bestAccessPoint;
    private double bestSignalDbm;
    private long outshoneSinceUs = NOT_OUTSHONE;

    private boolean newToCorridor;
    private int previousAccessPoint = NO_ACCESS_POINT;
    private long handoverStartUs = Long.MIN_VALUE;
    private long handoverEndUs = Long.MIN_VALUE;
    private int attempts;
    private boolean attemptFails;
    private long handovers;
    private long hinderedTakesUs = NOT_HINDERED;
    private double hinderedFailShare;

    Radio(Corridor corridor, Dice dice) {
        this.corridor = corridor;
        this.dice = dice;
    }

    RadioProfile profile() {
        return corridor.model().profile();
    }

    void moveTo(Corridor newCorridor) {
        corridor = newCorridor;
        outOfReach = true;
        scannedAtM = Double.NaN;
        newToCorridor = true;
        previousAccessPoint = NO_ACCESS_POINT;
    }

    void hinder(long takesUs, double failShare) {
        hinderedTakesUs = takesUs;
        hinderedFailShare = failShare;
    }

    void unhinder() {
        hinderedTakesUs = NOT_HINDERED;
    }

    /** Joins the best access point as a train does before it enters service. That counts as no handover. */
    void associate(double antennaM, Outages outages, long nowUs) {
        accessPoint = corridor.accessPointBelow(antennaM);
        scan(antennaM, outages, nowUs);
        if (profile().connectMaxUs() > 0) {
            handoverStartUs = nowUs;
            handoverEndUs = nowUs + drawConnectingUs();
        }
        joinBest();
    }

    /** Measures the radio's own access point and the nearest working one on each side. */
    void scan(double antennaM, Outages outages, long nowUs) {
        // A train that stands among access points which never fail measures the same again.
        if (antennaM == scannedAtM && outages == Outages.NONE) {
            return;
        }
        scannedAtM = outOfReach || outages != Outages.NONE ? Double.NaN : antennaM;
        int below = corridor.accessPointBelow(antennaM);
        accessPoint = outOfReach ? below : accessPoint;
        accessPointDown = outOfReach || outages.isDown(accessPoint, nowUs);
        // Passing into another corridor is foreseen, and so no loss of the connection.
        cutOff |= accessPointDown && !outOfReach && profile().connectMaxUs() > 0;
        outOfReach = false;
        signalDbm = accessPointDown ? SILENCE_DBM : corridor.signalDbm(accessPoint, antennaM);
        bestAccessPoint = accessPointDown ? NO_ACCESS_POINT : accessPoint;
        bestSignalDbm = signalDbm;
        consider(corridor.firstWorking(below, -1, outages, nowUs), antennaM);
        consider(corridor.firstWorking(below + 1, 1, outages, nowUs), antennaM);
    }

    private void consider(int candidate, double antennaM) {
        if (candidate == NO_ACCESS_POINT || (candidate == accessPoint && !accessPointDown)) {
            return;
        }
        double candidateDbm = corridor.signalDbm(candidate, antennaM);
        if (bestAccessPoint == NO_ACCESS_POINT || candidateDbm > bestSignalDbm) {
            bestAccessPoint = candidate;
            bestSignalDbm = candidateDbm;
        }
    }

    /** Moves to the nearest working access point at no cost, as only an ideal radio can. */
    void joinNearest(double antennaM, Outages outages, long nowUs) {
        int below = corridor.accessPointBelow(antennaM);
        int lower = corridor.firstWorking(below, -1, outages, nowUs);
        int upper = corridor.firstWorking(below + 1, 1, outages, nowUs);
        if (lower == NO_ACCESS_POINT && upper == NO_ACCESS_POINT) {
            accessPoint = below;
            signalDbm = SILENCE_DBM;
            return;
        }
        boolean lowerIsNearer = upper == NO_ACCESS_POINT
                || (lower != NO_ACCESS_POINT
                        && antennaM - corridor.accessPointM(lower) <= corridor.accessPointM(upper) - antennaM);
        accessPoint = lowerIsNearer ? lower : upper;
        signalDbm = corridor.signalDbm(accessPoint, antennaM);
    }

    /** Acts on a scan where there is no choice: a handover under way goes on, and a dead access point is left. */
    void keepConnected(RadioProfile.Roaming roaming, long previousUs, long nowUs) {
        if (handoverEndUs > previousUs) {
            retryUntil(roaming, nowUs);
            joinBest();
        } else if ((accessPointDown || cutOff) && bestAccessPoint != NO_ACCESS_POINT) {
            handOver(roaming, previousUs, nowUs);
        }
    }

    /** Hands over if another access point has been clearly better for long enough, but not before {@code freeFromUs}. */
    void roamIfWorthwhile(RadioProfile.Roaming roaming, long freeFromUs, long nowUs) {
        if (bestSignalDbm <= signalDbm + roaming.hysteresisDb()) {
            outshoneSinceUs = NOT_OUTSHONE;
            return;
        }
        outshoneSinceUs = Math.min(outshoneSinceUs, nowUs);
        if (nowUs - outshoneSinceUs >= roaming.timeToTriggerUs() && freeFromUs <= nowUs) {
            handOver(roaming, freeFromUs, nowUs);
        }
    }

    private void handOver(RadioProfile.Roaming roaming, long earliestUs, long nowUs) {
        // Were it to start on the cycle, even the shortest handover would always hit that cycle's frames.
        handoverStartUs = drawBetweenUs(earliestUs, nowUs);
        handoverEndUs = handoverStartUs;
        previousAccessPoint = newToCorridor ? NO_ACCESS_POINT : accessPoint;
        attempts = 0;
        if (cutOff && hinderedTakesUs == NOT_HINDERED) {
            handoverEndUs += drawConnectingUs();
        } else {
            attempt(roaming);
        }
        retryUntil(roaming, nowUs);
        handovers++;
        joinBest();
    }

    /** An attempt is drawn only once it begins, as a hindrance may come or go during a handover. */
    private void retryUntil(RadioProfile.Roaming roaming, long nowUs) {
        while (attemptFails && handoverEndUs <= nowUs) {
            attempt(roaming);
        }
    }

    private void attempt(RadioProfile.Roaming roaming) {
        boolean hindered = hinderedTakesUs != NOT_HINDERED;
        handoverEndUs += hindered ? hinderedTakesUs : drawBetweenUs(roaming.minHandoverUs(), roaming.maxHandoverUs());
        // A hindrance may hold the radio for as long as it lasts, provided that time moves on.
        attempts += hinderedTakesUs > 0 ? 0 : 1;
        attemptFails =
                attempts < MAX_ATTEMPTS && dice.uniform(draws++) < (hindered ? hinderedFailShare : roaming.failShare());
    }

    private long drawConnectingUs() {
        long longestUs = profile().connectMaxUs();
        return drawBetweenUs(longestUs / 2, longestUs);
    }

    private long drawBetweenUs(long fromUs, long toUs) {
        return fromUs + (long) ((double) (toUs - fromUs) * dice.uniform(draws++));
    }

    private void joinBest() {
        scannedAtM = Double.NaN;
        if (bestAccessPoint != NO_ACCESS_POINT) {
            accessPoint = bestAccessPoint;
            signalDbm = bestSignalDbm;
            newToCorridor = false;
            cutOff = false;
        }
        outshoneSinceUs = NOT_OUTSHONE;
    }

    int accessPoint() {
        return accessPoint;
    }

    double signalDbm(double antennaM) {
        double surveyedDbm = corridor.surveyedSignalDbm(accessPoint, antennaM);
        return Double.isNaN(surveyedDbm) || signalDbm == SILENCE_DBM ? signalDbm : surveyedDbm;
    }

    int previousAccessPoint() {
        return previousAccessPoint;
    }

    long handoverStartUs() {
        return handoverStartUs;
    }

    long handoverEndUs() {
        return handoverEndUs;
    }

    long handovers() {
        return handovers;
    }
}
