package org.railfabric.scenario.feed;

/**
 * A row of stop_times.txt. It has both times or, as {@link Row#NO_TIME}, neither.
 *
 * @param mark its shape_dist_traveled, or NaN
 */
record StopTime(int line, long sequence, Stop stop, int arrivalS, int departureS, double mark) {
    boolean isTimed() {
        return arrivalS != Row.NO_TIME;
    }
}
