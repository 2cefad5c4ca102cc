package org.railfabric.railway.ats;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Digest;

/** The latest word on each train. An entry that is not repeated lapses, so nobody has to announce a departure. */
final class Board<T> {
    private record Entry<T>(T value, long postedUs) {}

    private final long lifeUs;
    private final SortedMap<Integer, Entry<T>> entries = new TreeMap<>();

    Board(long lifeUs) {
        this.lifeUs = lifeUs;
    }

    void post(int train, T value, long nowUs) {
        entries.put(train, new Entry<>(value, nowUs));
    }

    @Nullable
    T get(int train) {
        Entry<T> entry = entries.get(train);
        return entry == null ? null : entry.value();
    }

    void dropLapsed(long nowUs) {
        entries.values().removeIf(entry -> nowUs - entry.postedUs() > lifeUs);
    }

    /** In order of address. */
    List<T> lapsed(long nowUs) {
        return entries.values().stream()
                .filter(entry -> nowUs - entry.postedUs() > lifeUs)
                .map(Entry::value)
                .toList();
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    void addStateTo(Digest digest) {
        entries.forEach((train, entry) -> digest.add(train).add(entry.postedUs()));
    }
}
