package org.railfabric.scenario.feed;

import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay.Station;

/**
 * A stop that a trip serves.
 *
 * @param point its own coordinates, else those of its nearest parent that has any
 * @param row where stops.txt gives it
 */
record Stop(String id, Station station, @Nullable Point point, Row row) {}
