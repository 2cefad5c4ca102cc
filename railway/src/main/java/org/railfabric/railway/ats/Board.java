package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.ById;
import org.railfabric.railway.Digest;

/** The latest word on each train, for as long as it is fresh. */
final class Board<T> {
    private static final class Entry<T> {
        T value;
        long postedUs;

        Entry(T value) {
            this.value = value;
        }
    }

    private final long lifeUs;
    private final ById<Entry<T>> entries = new ById<>();

    Board(long lifeUs) {
        this.lifeUs = lifeUs;
    }

    void post(int train, T value, long nowUs) {
        Entry<T> entry = entries.get(train);
        if (entry == null) {
            entry = new Entry<>(value);
            entries.add(train, entry);
        }
        entry.value = value;
        entry.postedUs = nowUs;
    }

    @Nullable
    T get(int train) {
        Entry<T> entry = entries.get(train);
        return entry == null ? null : entry.value;
    }

    /** Returns what it has dropped, in order of train. */
    List<T> dropLapsed(long nowUs) {
        List<T> lapsed = new ArrayList<>();
        for (int index = entries.size() - 1; index >= 0; index--) {
            if (nowUs - entries.at(index).postedUs > lifeUs) {
                lapsed.add(0, entries.at(index).value);
                entries.removeAt(index);
            }
        }
        return lapsed;
    }

    boolean isEmpty() {
        return entries.size() == 0;
    }

    void addStateTo(Digest digest) {
        for (int index = 0; index < entries.size(); index++) {
            digest.add(entries.idAt(index)).add(entries.at(index).postedUs);
        }
    }
}
