package org.railfabric.railway.crossing;

import java.util.List;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;

/**
 * One level crossing.
 *
 * @param address that of its controller
 * @param places one on each track that the road crosses
 * @param unsecuredMs the speed at which a train may pass it while the road is open
 * @param brakingM from its monitoring signals to it; NaN if that follows from the line's speed
 * @param keyed its strike-in points work only once a key switch has armed them
 * @param diagnosed the bits of the {@link Defect}s that it reports
 */
public record Crossing(
        int id,
        String name,
        int address,
        Monitoring monitoring,
        List<Place> places,
        Timing timing,
        double unsecuredMs,
        double brakingM,
        boolean keyed,
        int diagnosed,
        Neighbours neighbours) {
    /** The road reaches this far each way along the track. */
    public static final double HALF_WIDTH_M = 5;

    /** A zone keeps trains just short of the road, so that one which begins right at a border falls to the zone before. */
    public static final double GUARDED_M = HALF_WIDTH_M + 0.01;

    public static final long AMBER_US = 3 * Time.SECOND_US;

    /** From switching on until the barriers are down: amber, 9 s of red, and 6 s to fall. */
    public static final long CLOSING_US = 18 * Time.SECOND_US;

    public static final long RISING_US = 6 * Time.SECOND_US;

    /** Where the road meets a track. */
    public record Place(Edge edge, double offsetM) {}

    /**
     * Its timers.
     *
     * @param warningUs from switching on until a train at line speed arrives
     * @param holdUs it stays closed for a train that will switch it on within this
     * @param delayUs for a train that has a platform between the strike-in point and the crossing
     * @param batteryUs how long the battery lasts while the crossing is off
     */
    public record Timing(long warningUs, long runOnUs, long holdUs, long delayUs, long resetUs, long batteryUs) {}

    /**
     * The crossings on either side with which it shares signals, by id.
     *
     * @param linked by a data link, so that the first strike-in point serves them all
     */
    public record Neighbours(int previous, int next, boolean linked) {
        public static final int NONE = -1;
        public static final Neighbours ALONE = new Neighbours(NONE, NONE, false);
    }

    /** What it goes on working with. */
    public enum Defect implements Labelled {
        LAMP,
        COMPUTER,
        CHARGER;

        public int bit() {
            return 1 << ordinal();
        }
    }
}
