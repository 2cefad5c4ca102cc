package org.railfabric.cluster.desk;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.result.PlatformFigures;

/** Follows a run, on the thread that submitted it. A slow observer slows the run, and loses nothing. */
public interface RunObserver {
    /** In order of time, and once, whatever is rolled back. */
    void observe(Observation observation);

    /** Called often, with how far the observations have got. Returning false asks the run to end at a checkpoint. */
    default boolean reached(long simulatedUs) {
        return true;
    }

    /** The run could be resumed from this state, with the observations so far and no others. It is good only during the call. */
    default void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {}

    /** Called twice a second: how each node stands, and what the run has cost so far. */
    default void platform(List<Probe> nodes, Supplier<PlatformFigures> figures) {}

    /** Something that happened to the platform, in words for the user. */
    default void notice(String words) {}
}
