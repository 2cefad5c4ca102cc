package org.railfabric.scenario.feed;

import java.time.LocalDate;
import java.util.List;

/**
 * The rail service of one date.
 *
 * @param lines the routes with trips on the date, in the feed's order
 * @param stations those served on the date, in the feed's order
 * @param runs by first departure, then by name
 * @param tripCount every departure of the date, also those that were skipped and gave no run
 * @param resolutionS the step to which the feed's times are rounded
 * @param assumptions what was decided for the user, a sentence each
 * @param warnings what was skipped or looks wrong, a sentence each
 */
public record ServiceDay(
        LocalDate date,
        List<Line> lines,
        List<Station> stations,
        List<Run> runs,
        int tripCount,
        int resolutionS,
        List<String> assumptions,
        List<String> warnings) {

    /**
     * A rail route.
     *
     * @param name the short name, else the long name, else the id
     * @param colour as #RRGGBB, or empty
     */
    public record Line(String id, String name, String colour) {}

    /** The topmost parent of a stop, or the stop itself. Degrees are NaN if the feed gives none. */
    public record Station(String id, String name, double latitude, double longitude) {}

    /**
     * A stay at a station. Times count from the start of the service day, and may pass 24 hours.
     *
     * @param stop the feed's stop_id
     * @param distanceM from the previous call; 0 for the first
     * @param repeated whether the feed lists this station several times in a row here
     */
    public record Call(
            String stop, Station station, int arrivalS, int departureS, double distanceM, boolean repeated) {}

    /**
     * One journey of one train.
     *
     * @param name unique: the trip_id, with @HH:MM:SS after it for a departure from frequencies.txt
     * @param block the feed's block_id, or empty
     * @param calls at least two
     */
    public record Run(String name, Line line, String block, List<Call> calls) {}
}
