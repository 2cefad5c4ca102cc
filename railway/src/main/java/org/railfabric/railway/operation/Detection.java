package org.railfabric.railway.operation;

/**
 * How far the wayside checks what it is told of trains.
 *
 * @param lengthCheck no train is taken to be shorter than its type
 * @param sequentialRelease a block is freed only once the train has been detected in the next
 */
public record Detection(boolean lengthCheck, boolean sequentialRelease) {}
