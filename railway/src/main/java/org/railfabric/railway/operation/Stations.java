package org.railfabric.railway.operation;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Platform;

/**
 * The stations' layout, and their passengers.
 *
 * @param sidePlatforms the stations whose platforms lie outside their tracks; the others have islands
 * @param dwellSpreadUs the mean of the random time by which a stop overruns
 * @param passengersPerS arriving at each platform
 * @param boardingUs for one passenger to pass one door
 */
public record Stations(Set<String> sidePlatforms, long dwellSpreadUs, double passengersPerS, long boardingUs) {
    private static final double DOOR_PITCH_M = 6;

    /** A set of doors is the bits of an int, with the front door lowest. */
    private static final int MOST_DOORS = Integer.SIZE - 1;

    public static int doorsAlong(double lengthM) {
        return Math.min(MOST_DOORS, (int) (lengthM / DOOR_PITCH_M));
    }

    public static int allDoorsAlong(double lengthM) {
        return (1 << doorsAlong(lengthM)) - 1;
    }

    /** Such as "3 11 12". */
    public static String numbersOf(int doors) {
        return IntStream.range(0, MOST_DOORS)
                .filter(door -> (doors >> door & 1) != 0)
                .mapToObj(door -> String.valueOf(door + 1))
                .collect(Collectors.joining(" "));
    }

    /** As seen from a train that calls there. Trains keep to the right where they run along their edge. */
    public Side sideOf(Platform platform, Atlas atlas) {
        return sidePlatforms.contains(platform.station())
                        == atlas.leg(platform.leg()).isForward()
                ? Side.RIGHT
                : Side.LEFT;
    }
}
