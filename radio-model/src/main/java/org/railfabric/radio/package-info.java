/**
 * Decides whether a frame between a train's antenna and a trackside access point arrives, and when.
 *
 * <p>These types are internal to Railfabric and may change in any release; users reach them through the {@code radio}
 * keys of a scenario.
 *
 * <p>Times are simulated microseconds. Positions are metres of chainage along one corridor and may be negative. Results
 * are the same on every JVM and processor: only basic arithmetic, square roots and {@link StrictMath} are used.
 */
@NullMarked
package org.railfabric.radio;

import org.jspecify.annotations.NullMarked;
