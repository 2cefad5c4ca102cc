package org.railfabric.scenario.feed;

import org.railfabric.scenario.feed.ServiceDay.Line;

/**
 * A row of trips.txt on a route that is to be run.
 *
 * @param block empty if there is none
 * @param shape empty if there is none
 */
record Trip(String id, Line line, String service, String block, String shape) {}
