package org.railfabric.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Applies settings from the command line to a document, as though they had been written there. */
public final class Overrides {
    private static final Pattern STEP = Pattern.compile("[^.\\[\\]]+");

    private Overrides() {}

    /**
     * Returns the document with one value changed.
     *
     * @param setting such as {@code radio.loss=0.1} or {@code faults[0].for=10s}
     */
    public static Value apply(Value document, String setting, String option) {
        Place place = new Place(option, 0, "");
        int equals = setting.indexOf('=');
        List<String> steps = STEP.matcher(setting.substring(0, Math.max(0, equals)))
                .results()
                .map(step -> step.group().strip())
                .toList();
        if (steps.isEmpty()) {
            throw place.error("'" + setting + "' is not KEY=VALUE, as in radio.loss=0.1");
        }
        Limit.NESTING.require(steps.size(), place, "the key is nested more than %s deep");
        String text = setting.substring(equals + 1);
        return set(document, withFieldNameWhole(steps, text), text, place);
    }

    /** The keys under {@code expect} have dots of their own. A mapping sets a whole field; a number, one bound. */
    private static List<String> withFieldNameWhole(List<String> steps, String text) {
        if (!steps.get(0).equalsIgnoreCase("expect") || steps.size() < 3) {
            return steps;
        }
        int fieldEnd = text.strip().startsWith("{") ? steps.size() : steps.size() - 1;
        List<String> whole = new ArrayList<>(List.of("expect", String.join(".", steps.subList(1, fieldEnd))));
        whole.addAll(steps.subList(fieldEnd, steps.size()));
        return whole;
    }

    private static Value set(Value parent, List<String> steps, String text, Place place) {
        if (steps.isEmpty()) {
            return Documents.parse(text, place);
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (parent instanceof Value.Items list) {
            int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
            if (index < 0 || index >= list.items().size()) {
                throw place.error(
                        "has " + list.items().size() + " items, numbered from 0; '" + step + "' is not one of them");
            }
            list.items().set(index, set(list.items().get(index), rest, text, place.item(index)));
            return list;
        }
        Map<String, Value> entries = parent.asMap();
        String key = Keys.asWritten(step, entries);
        Value child = entries.getOrDefault(key, new Value.Scalar(place.child(step), ""));
        entries.put(key, set(child, rest, text, place.child(step)));
        return new Value.Entries(parent.place(), entries);
    }
}
