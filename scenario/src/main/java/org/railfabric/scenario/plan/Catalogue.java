package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;

/** The things of one kind in a plan, in the order in which they were written. */
final class Catalogue<T extends TrackPlan.Named> {
    private final String kind;
    private final Map<String, T> byName = new HashMap<>();
    private final List<T> all = new ArrayList<>();

    Catalogue(String kind) {
        this.kind = kind;
    }

    T add(T thing) {
        T earlier = byName.putIfAbsent(thing.name(), thing);
        if (earlier != null) {
            throw thing.place()
                    .error("there is already " + (kind.equals("edge") ? "an " : "a ") + kind + " called '"
                            + thing.name() + "', at " + earlier.place().key());
        }
        all.add(thing);
        return thing;
    }

    T get(String name, Place askedAt) {
        T thing = byName.get(name);
        if (thing == null) {
            String hint = all.isEmpty()
                    ? "the plan has none"
                    : Spelling.hint(name, all.stream().map(T::name).toList());
            throw askedAt.error("there is no " + kind + " called '" + name + "'; " + hint);
        }
        return thing;
    }

    T get(Section section, String key) {
        return get(section.text(key, null), section.placeOf(key));
    }

    List<TrackPlan.Mention<T>> getEach(Section section, String key) {
        return section.values(key).stream()
                .map(value -> new TrackPlan.Mention<>(get(value.asText(), value.place()), value.place()))
                .toList();
    }

    List<T> all() {
        return all;
    }
}
