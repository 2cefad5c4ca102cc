package org.railfabric.scenario.gtfs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.feed.ServiceDay;

/** One end of a track. With several connections it gets a ladder of switches; with none, a buffer stop. */
final class Port {
    final Track track;
    final ServiceDay.Station station;
    private final Map<Port, Integer> trainsByPeer = new LinkedHashMap<>();

    Port(Track track, ServiceDay.Station station) {
        this.track = track;
        this.station = station;
    }

    void connect(Port peer) {
        trainsByPeer.merge(peer, 1, Integer::sum);
        peer.trainsByPeer.merge(this, 1, Integer::sum);
    }

    /** The busiest first. */
    List<Port> peers() {
        return trainsByPeer.entrySet().stream()
                .sorted(Map.Entry.<Port, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether it simply runs on into one other track. */
    boolean isPlainJoint() {
        return trainsByPeer.size() == 1 && peers().get(0).trainsByPeer.size() == 1;
    }
}
