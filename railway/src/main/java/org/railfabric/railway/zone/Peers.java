package org.railfabric.railway.zone;

import java.util.SortedMap;

/**
 * Whom a zone controller deals with, beyond trains, doors and neighbours.
 *
 * @param doorsByDetector for each station subsystem, the address of the platform doors at its station
 */
public record Peers(int tracking, int operator, SortedMap<Integer, Integer> doorsByDetector) {}
