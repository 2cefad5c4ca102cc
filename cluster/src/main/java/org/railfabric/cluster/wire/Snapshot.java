package org.railfabric.cluster.wire;

/**
 * One entity in a checkpoint.
 *
 * @param inbox the frames on their way to it
 * @param dueUs when it next has a turn
 */
public record Snapshot(int address, byte[] state, byte[] inbox, long dueUs) {}
