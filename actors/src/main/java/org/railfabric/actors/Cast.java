package org.railfabric.actors;

import org.railfabric.scenario.Scenario;

/**
 * What all the entities of one run are made from.
 *
 * @param trace whether trains are sampled each second
 */
public record Cast(Scenario scenario, boolean trace, Probes probes, Codec codec) {
    /** Turns state into bytes and back, on any thread. */
    public interface Codec {
        byte[] write(Object state);

        <T> T read(byte[] bytes, Class<T> type);
    }
}
