package org.railfabric.actors;

import java.util.List;

/**
 * What is to be seen of a run, beyond its results.
 *
 * @param report whether readings are taken for the report
 * @param closeUps the trains that the report is to show in detail, before any that it would choose
 * @param live whether every train and switch is shown as it moves
 * @param captured the links whose telegrams are all passed on
 */
public record Watch(boolean report, List<Integer> closeUps, boolean live, List<Link> captured) {
    public static final Watch NOTHING = new Watch(false, List.of(), false, List.of());

    /** The links of one entity: that with one peer, or all. Either may be {@link #ANY}. */
    public record Link(int entity, int peer) {
        public static final int ANY = -1;

        public boolean includes(int at, int other) {
            return (entity == ANY || entity == at) && (peer == ANY || peer == other);
        }
    }
}
