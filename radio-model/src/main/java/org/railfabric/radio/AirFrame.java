package org.railfabric.radio;

/**
 * One frame between one radio of a train and an access point, in either direction.
 *
 * @param track trains shadow each other only when this is equal
 * @param otherEndM the end of the train away from this antenna
 * @param signalDbm the mean signal at the antenna, before fading and before any train in between
 * @param draw a well-mixed number unique to this frame and path; all its luck follows from this, so one train's traffic
 *     never shifts another's draws
 */
public record AirFrame(
        long nowUs,
        int train,
        int radio,
        boolean uplink,
        int track,
        double antennaM,
        double otherEndM,
        double signalDbm,
        boolean handingOver,
        long draw) {}
