package org.railfabric.scenario.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Words;

/** The first violations and emergency brakes of a run, each with all that is known of it. */
public final class Incidents {
    /** An event and its chain. That of a brake ends with the delay that it caused. */
    public record Incident(Event event, List<String> chain) {
        Map<String, Object> asTree() {
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put("time_s", Summary.seconds(event.timeUs()));
            tree.put("entity", event.entity());
            tree.put("type", event.type().label());
            tree.put("cause", event.cause());
            tree.put(Causes.CHAIN, chain);
            return tree;
        }
    }

    private static final int MOST_KEPT = 8;

    private final List<Incident> violations = new ArrayList<>();
    private final List<Incident> brakes = new ArrayList<>();

    void add(Event event) {
        if (event.type() == EventType.VIOLATION || event.type() == EventType.EMERGENCY_BRAKE) {
            List<Incident> kept = event.type() == EventType.VIOLATION ? violations : brakes;
            if (kept.size() < MOST_KEPT && event.details().get(Causes.CHAIN) instanceof List<?> links) {
                List<String> chain = new ArrayList<>();
                links.forEach(link -> chain.add(String.valueOf(link)));
                kept.add(new Incident(event, chain));
            }
        } else if (event.type() == EventType.DELAY_CAUSED) {
            brakes.stream()
                    .filter(brake -> brake.event().entity().equals(event.entity())
                            && Double.valueOf(Time.seconds(brake.event().timeUs()))
                                    .equals(event.details().get("brake_s")))
                    .forEach(brake -> brake.chain().add(delayIn(event.details())));
        }
    }

    private static String delayIn(Map<String, Object> account) {
        String own = account.get("own_delay_s") instanceof Double ownS
                ? "it lost " + Words.seconds(Math.rint(ownS))
                : "it reached no further station";
        return account.get("trains_held") instanceof Integer held
                        && held > 0
                        && account.get("passed_on_s") instanceof Double passedS
                ? own + ", and passed " + Words.seconds(Math.rint(passedS)) + " on to " + Words.count(held, "train")
                : own + ", and passed no delay on";
    }

    public List<Incident> violations() {
        return Collections.unmodifiableList(violations);
    }

    public List<Incident> emergencyBrakes() {
        return Collections.unmodifiableList(brakes);
    }

    List<Map<String, Object>> asTree() {
        return Stream.concat(violations.stream(), brakes.stream())
                .map(Incident::asTree)
                .toList();
    }
}
