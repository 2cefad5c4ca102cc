package org.railfabric.chaos.schedule;

/**
 * A train at one instant, and what is around it. Faults that are aimed at one spot overlap.
 *
 * @param station the one that it stands at, or comes to next
 * @param chainageM NaN on a line that has no positions
 * @param turnout a switch nearby; empty if the network has none
 */
record Spot(
        long timeUs,
        String train,
        String zone,
        String station,
        String accessPoint,
        String line,
        double chainageM,
        String turnout,
        Moment moment) {

    Spot as(Moment newMoment, String newZone, String newTurnout) {
        return new Spot(timeUs, train, newZone, station, accessPoint, line, chainageM, newTurnout, newMoment);
    }

    /** For a train that has been held where it was. */
    Spot later(long newTimeUs, Moment newMoment) {
        return new Spot(newTimeUs, train, zone, station, accessPoint, line, chainageM, turnout, newMoment);
    }
}
