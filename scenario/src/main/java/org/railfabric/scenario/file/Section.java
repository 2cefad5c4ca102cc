package org.railfabric.scenario.file;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;

/**
 * Reads the keys of one mapping. It writes down each value as used, defaults included, and so knows both the scenario
 * as run and which keys nobody asked for.
 */
public final class Section {
    private final Place place;
    private final Map<String, Value> given;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, Object> used = new LinkedHashMap<>();

    private Section(Value value) {
        this.place = value.place();
        this.given = value.asMap();
    }

    /** Reads a whole mapping, and refuses it if it has a key that the reader did not ask for. */
    public static <T> T read(Value value, Function<Section, T> reader) {
        Section section = new Section(value);
        T result = reader.apply(section);
        section.refuseUnknownKeys();
        return result;
    }

    /** Names keys before they are read, so that a misspelt one is reported before what follows from it. */
    public void allowOnly(Collection<String> keys) {
        known.addAll(keys);
        refuseUnknownKeys();
    }

    /** Called once the last key has been read, and before values are checked against each other. */
    public void refuseUnknownKeys() {
        given.forEach((key, value) -> {
            if (!known.contains(Spelling.inCaseOf(key, known))) {
                throw value.place().error("unknown key; " + Spelling.hint(key, known));
            }
        });
    }

    public Place place() {
        return place;
    }

    /** Of the key if it is given, and else of the mapping that lacks it. */
    public Place placeOf(String key) {
        Value value = find(key);
        return value == null ? place.child(key) : value.place();
    }

    public boolean has(String key) {
        known.add(key);
        return gives(key);
    }

    /** Unlike {@link #has}, this does not make the key a known one. */
    public boolean gives(String key) {
        return find(key) != null;
    }

    public List<String> givenKeys() {
        return List.copyOf(given.keySet());
    }

    /** The mapping as used so far. */
    public Map<String, Object> used() {
        return used;
    }

    /** Replaces what is written down for a key. */
    public void useInstead(String key, Object value) {
        used.put(key, value);
    }

    public <T> T section(String key, Function<Section, T> reader) {
        return read(has(key) ? require(key) : new Value.Scalar(place.child(key), ""), section -> {
            used.put(key, section.used);
            return reader.apply(section);
        });
    }

    /** For a reader that calls {@link #refuseUnknownKeys} itself. */
    public Section openSection(String key) {
        Section section = new Section(has(key) ? require(key) : new Value.Scalar(place.child(key), ""));
        used.put(key, section.used);
        return section;
    }

    /** Reads each mapping of a list; there are none if the key is absent. */
    public <T> List<T> sections(String key, Function<Section, T> reader) {
        List<T> results = new ArrayList<>();
        List<Object> usedItems = new ArrayList<>();
        for (Value item : has(key) ? require(key).asList() : List.<Value>of()) {
            results.add(read(item, section -> {
                usedItems.add(section.used);
                return reader.apply(section);
            }));
        }
        used.put(key, usedItems);
        return results;
    }

    /** With no default, the key is required. The same goes for the readers below. */
    public String text(String key, @Nullable String byDefault) {
        String text = has(key) || byDefault == null ? require(key).asText() : byDefault;
        used.put(key, text);
        return text;
    }

    /** One of the format's own words, in any letter case. */
    public String choice(String key, @Nullable String byDefault, Collection<String> options) {
        return oneOf(key, Spelling.inCaseOf(text(key, byDefault), options), options);
    }

    /** One of the names that the user has given, as it was written. */
    public String name(String key, @Nullable String byDefault, Collection<String> names) {
        return oneOf(key, text(key, byDefault), names);
    }

    /** Whether a key holds this word, in any letter case, in place of the usual kind of value. */
    public boolean says(String key, String byDefault, String word) {
        boolean says = text(key, byDefault).equalsIgnoreCase(word);
        if (says) {
            used.put(key, word);
        }
        return says;
    }

    /** A list of the format's own words. Those that are among the options come out in the same letter case. */
    public List<Value> words(String key, Collection<String> options) {
        return noted(
                key,
                values(key).stream()
                        .<Value>map(item -> new Value.Scalar(item.place(), Spelling.inCaseOf(item.asText(), options)))
                        .toList());
    }

    private String oneOf(String key, String text, Collection<String> options) {
        if (!options.contains(text)) {
            throw placeOf(key).error("'" + text + "' is not available; " + Spelling.hint(text, options));
        }
        used.put(key, text);
        return text;
    }

    public boolean flag(String key, boolean byDefault) {
        String text = text(key, String.valueOf(byDefault)).toLowerCase(Locale.ROOT);
        if (!text.equals("true") && !text.equals("false")) {
            throw placeOf(key).error("'" + text + "' is neither true nor false");
        }
        used.put(key, Boolean.valueOf(text));
        return Boolean.parseBoolean(text);
    }

    public long integer(String key, @Nullable Long byDefault, long least, long most) {
        String text = text(key, byDefault == null ? null : byDefault.toString());
        BigInteger number = text.matches("[-+]?\\d{1,30}") ? new BigInteger(text) : null;
        if (number == null
                || number.bitLength() >= Long.SIZE
                || number.longValue() < least
                || number.longValue() > most) {
            throw placeOf(key).error("'" + text + "' is not a whole number from " + least + " to " + most);
        }
        used.put(key, number.longValue());
        return number.longValue();
    }

    /** A quantity in SI units. The default and the bounds are written as a user would write them. */
    public double quantity(String key, Dimension dimension, @Nullable String byDefault, String least, String most) {
        String text = text(key, byDefault);
        Place at = placeOf(key);
        Dimension.Reading reading = dimension.read(text, at);
        double value = reading.value();
        if (value < dimension.parse(least, at) || value > dimension.parse(most, at)) {
            throw at.error("'" + text + "' is out of range; it must be from " + least + " to " + most);
        }
        used.put(key, reading.tidy().matches("[-+.\\deE]+") ? plain(value) : reading.tidy());
        return value;
    }

    public long timeUs(String key, @Nullable String byDefault, String least, String most) {
        return Time.micros(quantity(key, Dimension.TIME, byDefault, least, most));
    }

    public double share(String key, @Nullable String byDefault) {
        return quantity(key, Dimension.SHARE, byDefault, "0", "1");
    }

    public List<Double> numbers(String key, List<Double> byDefault) {
        List<Double> numbers = has(key)
                ? require(key).asList().stream()
                        .map(item -> Dimension.NUMBER.parse(item.asText(), item.place()))
                        .toList()
                : byDefault;
        used.put(key, numbers.stream().map(Section::plain).collect(Collectors.toCollection(ArrayList::new)));
        return numbers;
    }

    /** The items of a list of single values. One value may stand for a list of one. */
    public List<Value> values(String key) {
        Value value = require(key);
        return noted(key, value instanceof Value.Scalar && !value.isBlank() ? List.of(value) : value.asList());
    }

    public List<Value> values(String key, List<Value> byDefault) {
        return has(key) ? values(key) : noted(key, byDefault);
    }

    private List<Value> noted(String key, List<Value> items) {
        used.put(key, items.stream().map(Value::asText).collect(Collectors.toCollection(ArrayList::new)));
        return items;
    }

    public List<Long> timesUs(String key, String most) {
        double mostS = Dimension.TIME.parse(most, place);
        List<Long> timesUs = new ArrayList<>();
        List<String> tidy = new ArrayList<>();
        for (Value item : values(key)) {
            Dimension.Reading reading = Dimension.TIME.read(item.asText(), item.place());
            double seconds = reading.value();
            tidy.add(reading.tidy());
            if (seconds < 0 || seconds > mostS) {
                throw item.place().error("'" + item.asText() + "' is out of range; it must be from 0s to " + most);
            }
            timesUs.add(Time.micros(seconds));
        }
        used.put(key, tidy);
        return timesUs;
    }

    /** Whether the key holds a list with something in it. */
    public boolean hasItems(String key) {
        return has(key) && !require(key).asList().isEmpty();
    }

    private static Number plain(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return (long) value;
        }
        return value;
    }

    private @Nullable Value find(String key) {
        return Keys.find(given, key);
    }

    private Value require(String key) {
        known.add(key);
        Value value = find(key);
        if (value != null) {
            return value;
        }
        List<String> unclaimed = given.keySet().stream()
                .filter(other -> !known.contains(Spelling.inCaseOf(other, known)))
                .toList();
        throw Spelling.nearest(key, unclaimed)
                .map(misspelt -> placeOf(misspelt).error("unknown key; did you mean '" + key + "'?"))
                .orElseGet(() -> place.error("the key '" + key + "' is missing"));
    }
}
