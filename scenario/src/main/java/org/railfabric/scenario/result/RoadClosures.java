package org.railfabric.scenario.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;

/** How long each road was closed: from the amber light until the barriers were up. */
final class RoadClosures {
    /** One crossing's, or all together. */
    record Figures(int closures, long closedUs, long longestUs) {
        static final Figures NONE = new Figures(0, 0, 0);

        Figures plus(Figures other) {
            return new Figures(
                    closures + other.closures, closedUs + other.closedUs, Math.max(longestUs, other.longestUs));
        }
    }

    private final Map<String, Figures> ended = new LinkedHashMap<>();
    private final Map<String, Long> closedSinceUs = new HashMap<>();

    RoadClosures(Scenario scenario) {
        scenario.railway().crossings().all().forEach(crossing -> ended.put(crossing.name(), Figures.NONE));
    }

    void add(Observation.Event event) {
        if (event.type() == EventType.ROAD_CLOSED) {
            closedSinceUs.put(event.entity(), event.timeUs());
        } else if (event.type() == EventType.ROAD_OPENED) {
            ended.put(event.entity(), of(event.entity(), event.timeUs()));
            closedSinceUs.remove(event.entity());
        }
    }

    /** A closure that goes on counts as far as it has got. */
    private Figures of(String crossing, long endUs) {
        Long sinceUs = closedSinceUs.get(crossing);
        Figures before = requireNonNull(ended.get(crossing));
        return sinceUs == null ? before : before.plus(new Figures(1, endUs - sinceUs, endUs - sinceUs));
    }

    Figures ofAll(long endUs) {
        return ended.keySet().stream().map(name -> of(name, endUs)).reduce(Figures.NONE, Figures::plus);
    }

    List<Map<String, Object>> asTree(long endUs) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (String name : ended.keySet()) {
            Figures figures = of(name, endUs);
            Map<String, Object> crossing = new LinkedHashMap<>();
            crossing.put("name", name);
            crossing.put("closures", figures.closures());
            crossing.put("closed_s", Summary.seconds(figures.closedUs()));
            crossing.put("longest_s", Summary.seconds(figures.longestUs()));
            all.add(crossing);
        }
        return all;
    }
}
