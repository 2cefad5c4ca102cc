package org.railfabric.chaos.campaign;

/**
 * A failure, and the trial that shows it.
 *
 * @param trains how many entered the line; zero if the run ended in an exception
 */
public record Finding(Trial trial, Failure failure, int trains) {}
