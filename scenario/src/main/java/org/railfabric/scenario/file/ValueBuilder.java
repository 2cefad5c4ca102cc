package org.railfabric.scenario.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Makes values of a YAML parser's events, and stops at the first that is past a limit. The library's own tree is built
 * whole before anything can be counted, and takes several times the memory.
 */
final class ValueBuilder {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE = "<<";

    /** Also the no-break spaces that come with text copied from a web page. */
    private static final Pattern PADDING = Pattern.compile("^[\\h\\v]++|(?<![\\h\\v])[\\h\\v]++\\z");

    private final Iterator<Event> events;
    private final Map<String, Value> anchors = new HashMap<>();
    private Event last;
    private int values;

    ValueBuilder(Iterator<Event> events) {
        this.events = events;
        this.last = events.next();
    }

    Value document(Place place) {
        if (next().getEventId() == Event.ID.StreamEnd) {
            return new Value.Scalar(place, "");
        }
        Value document = value(next(), place, 0);
        next();
        if (next().getEventId() != Event.ID.StreamEnd) {
            throw at(last, place).error("a second document starts here; a file holds one");
        }
        return document;
    }

    private Event next() {
        last = events.next();
        return last;
    }

    private Value value(Event event, Place place, int depth) {
        if (event instanceof AliasEvent alias) {
            Value original = anchors.get(alias.getAlias().getValue());
            if (original == null) {
                throw place.error(
                        "no anchor &" + alias.getAlias().getValue()
                                + " comes before this alias, or it is nested in its own; put a name that starts with * in quotes");
            }
            return copy(original, place, depth);
        }
        count(place, depth);
        Value value = event instanceof ScalarEvent scalar
                ? scalar(scalar, place)
                : event.getEventId() == Event.ID.MappingStart ? entries(place, depth) : items(place, depth);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
        Limit.ANCHORS.require(anchors.size(), place, "there are more than %s");
        return value;
    }

    private void count(Place place, int depth) {
        Limit.NESTING.require(depth, place, "values are nested more than %s deep");
        Limit.VALUES.require(++values, place, "there are more than %s, with each alias counted as what it stands for");
    }

    private static Value scalar(ScalarEvent scalar, Place place) {
        Limit.VALUE_LENGTH.require(scalar.getValue().length(), place, "a value is longer than %s");
        String text = PADDING.matcher(scalar.getValue()).replaceAll("");
        return new Value.Scalar(place, text, text.isEmpty() || (scalar.isPlain() && NULLS.contains(text)));
    }

    private Value items(Place place, int depth) {
        List<Value> items = new ArrayList<>();
        String split = "";
        boolean spaced = false;
        for (Event before = last; next().getEventId() != Event.ID.SequenceEnd; before = last) {
            if (before instanceof ScalarEvent one && last instanceof ScalarEvent other) {
                split = split.isEmpty() ? splitNumber(one, other) : split;
                spaced |= lineOf(one) == lineOf(other) && gap(one, other) > 1;
            }
            items.add(value(last, at(last, place.item(items.size())), depth + 1));
        }
        // [1,2,3] is a list of three, but [1,2, 3] may be meant for two.
        if (spaced && !split.isEmpty()) {
            throw splitAtComma(split, "[ ]", place);
        }
        return new Value.Items(place, items);
    }

    private Value entries(Place place, int depth) {
        Map<String, Value> entries = new LinkedHashMap<>();
        Place previous = place;
        for (Event before = last; next().getEventId() != Event.ID.MappingEnd; before = last) {
            Event keyEvent = last;
            String key = value(keyEvent, at(keyEvent, place), depth + 1).asText();
            Place keyPlace = at(keyEvent, place.child(key));
            Value value = value(next(), keyPlace, depth + 1);
            if (value.isBlank() && before instanceof ScalarEvent one && keyEvent instanceof ScalarEvent other) {
                String split = splitNumber(one, other);
                if (!split.isEmpty()) {
                    throw splitAtComma(split, "{ }", previous);
                }
            }
            Value earlier = entries.put(key, value);
            if (earlier != null) {
                throw Keys.givenTwice(earlier, value);
            }
            previous = keyPlace;
        }
        Value merged = entries.remove(MERGE);
        if (merged != null) {
            for (Value other : merged instanceof Value.Items list ? list.items() : List.of(merged)) {
                other.asMap().forEach(entries::putIfAbsent);
            }
        }
        return new Value.Entries(place, entries);
    }

    /** An alias gets values of its own, so that a message names its key, and an override changes nothing else. */
    private Value copy(Value original, Place place, int depth) {
        count(place, depth);
        if (original instanceof Value.Scalar scalar) {
            return new Value.Scalar(place, scalar.text(), scalar.isBlank());
        }
        if (original instanceof Value.Items list) {
            List<Value> items = new ArrayList<>();
            for (Value item : list.items()) {
                items.add(
                        copy(item, place.item(items.size()).onLine(item.place().line()), depth + 1));
            }
            return new Value.Items(place, items);
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        original.asMap().forEach((key, value) -> {
            count(place, depth);
            entries.put(key, copy(value, place.child(key).onLine(value.place().line()), depth + 1));
        });
        return new Value.Entries(place, entries);
    }

    /** The two as they were written, if only a comma parts their digits; and else nothing. */
    private static String splitNumber(ScalarEvent one, ScalarEvent other) {
        String left = one.getValue();
        String right = other.getValue();
        boolean split = one.isPlain()
                && other.isPlain()
                && gap(one, other) == 1
                && lineOf(one) == lineOf(other)
                && !left.isEmpty()
                && !right.isEmpty()
                && left.chars().allMatch(sign -> sign == '-' || Character.isDigit(sign))
                && Character.isDigit(right.charAt(0));
        return split ? left + "," + right : "";
    }

    private static BadInput splitAtComma(String number, String brackets, Place place) {
        return place.error("within " + brackets + " a comma ends a value, so '" + number + "' is read as two;"
                + " write decimals with a point, nothing between thousands, and a space after a comma between values");
    }

    private static int gap(Event one, Event other) {
        return other.getStartMark().orElseThrow().getIndex()
                - one.getEndMark().orElseThrow().getIndex();
    }

    private static Place at(Event event, Place place) {
        return place.onLine(lineOf(event));
    }

    private static int lineOf(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }
}
