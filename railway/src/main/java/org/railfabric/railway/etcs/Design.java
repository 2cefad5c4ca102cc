package org.railfabric.railway.etcs;

import java.util.List;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.etcs.language.Packet;

/**
 * The choices that a railway makes for ETCS.
 *
 * @param releaseMs Level 1's release speed, where the overlap allows it
 * @param repositioning lineside units do not know which route is set
 * @param groupSpacingM the longest way between two groups
 * @param trusted a train that starts under Level 2 gets an authority on sight
 * @param errorBySpeed the confidence interval grows by the speed error, and not by a share of the distance
 * @param overrideUs how long a driver waits for an order to pass a stop
 * @param recorder every group that a train reads is an event
 */
public record Design(
        Packet.NationalValues national,
        double releaseMs,
        Infill infill,
        double infillM,
        boolean repositioning,
        Packet.Reaction reaction,
        double groupSpacingM,
        boolean trusted,
        boolean errorBySpeed,
        long overrideUs,
        boolean recorder,
        Satellites satellites) {
    /** How far a Level 1 authority reaches past its signal, so that a train unsure of its place is not tripped before it. */
    public static final double TOLERANCE_M = 20;

    /** The confidence interval at a group. */
    public static final double ACCURACY_M = 5;

    /** How a train learns early that a signal has cleared. */
    public enum Infill implements Labelled {
        NONE,
        BALISE,
        LOOP
    }

    /**
     * Virtual balises.
     *
     * @param used for the groups of Level 2 that only give a position
     * @param tunnels where no satellite is in view
     */
    public record Satellites(
            boolean used, int inView, double geofenceM, double protectionLevelM, List<TrackRange> tunnels) {}
}
