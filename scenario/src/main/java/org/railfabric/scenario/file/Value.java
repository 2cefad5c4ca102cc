package org.railfabric.scenario.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A part of a document. Scalars stay text until their key says what they are, so a station may be called 007. */
public sealed interface Value {
    Place place();

    /**
     * A single value.
     *
     * @param text empty where a key has no value
     * @param isBlank also for a bare {@code null} or {@code ~}, which stands for an empty list or mapping, but is a name too
     */
    record Scalar(Place place, String text, boolean isBlank) implements Value {
        public Scalar(Place place, String text) {
            this(place, text, text.isEmpty());
        }
    }

    record Items(Place place, List<Value> items) implements Value {}

    record Entries(Place place, Map<String, Value> entries) implements Value {}

    /** Plain maps, lists and values, as though they had all been written at one place. */
    static Value of(Object plain, Place place) {
        if (plain instanceof Map<?, ?> map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(String.valueOf(key), of(value, place)));
            return new Entries(place, entries);
        }
        return plain instanceof List<?> list
                ? new Items(place, list.stream().map(item -> of(item, place)).toList())
                : new Scalar(place, String.valueOf(plain));
    }

    default boolean isBlank() {
        return false;
    }

    default String asText() {
        if (this instanceof Scalar scalar && !scalar.text().isEmpty()) {
            return scalar.text();
        }
        throw place().error(isBlank() ? "has no value" : "must be a single value, not " + shape());
    }

    default List<Value> asList() {
        if (this instanceof Items list) {
            return list.items();
        }
        if (isBlank()) {
            return new ArrayList<>();
        }
        throw place().error("must be a list, such as [a, b], not " + shape());
    }

    default Map<String, Value> asMap() {
        if (this instanceof Entries map) {
            return map.entries();
        }
        if (isBlank()) {
            return new LinkedHashMap<>();
        }
        throw place().error("must hold keys and values, such as {key: value}, not " + shape());
    }

    private String shape() {
        return this instanceof Scalar scalar
                ? "'" + scalar.text() + "'"
                : this instanceof Items ? "a list" : "keys and values";
    }
}
