package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;

/** Lists being gathered for several peers, to be sent in as few telegrams as they fit. */
final class Mailing<T> {
    private final SortedMap<Integer, List<T>> byPeer = new TreeMap<>();

    void add(int peer, T item) {
        byPeer.computeIfAbsent(peer, address -> new ArrayList<>()).add(item);
    }

    /** Unless this very item is the last one for that peer. */
    void addOnce(int peer, T item) {
        List<T> items = byPeer.get(peer);
        if (items == null || items.get(items.size() - 1) != item) {
            add(peer, item);
        }
    }

    void addAll(int peer, List<T> items) {
        items.forEach(item -> add(peer, item));
    }

    /** Opens the sessions that are missing. What they would have carried is said again later. */
    void send(Comms comms, Function<List<T>, Message> message) {
        byPeer.forEach((peer, items) -> {
            comms.connect(peer);
            Payloads.batches(items).forEach(batch -> comms.send(peer, message.apply(batch)));
        });
        byPeer.clear();
    }
}
