package org.railfabric.chaos.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.file.Place;

/** A key, and the values that a sweep gives it, each as the YAML that the user wrote. */
public record Axis(String key, List<String> values) {
    private static final int MAX_COMBINATIONS = 10_000;

    /** Reads {@code KEY=A,B,C}. A comma within braces, brackets or quotes belongs to its value. */
    public static Axis parse(String text, Place place) {
        int equals = text.indexOf('=');
        String key = text.substring(0, Math.max(0, equals)).strip();
        if (key.isEmpty()) {
            throw place.error("'" + text + "' is not KEY=A,B,C, as in radio.spacing=200m,300m,400m");
        }
        if (key.equals("seed")) {
            throw place.error("every value gets the same seeds; choose them with --seed and --runs");
        }
        List<String> values = split(text.substring(equals + 1));
        if (values.contains("")) {
            throw place.error("'" + text + "' has an empty value");
        }
        if (values.stream().distinct().count() < values.size()) {
            throw place.error("'" + text + "' gives a value twice");
        }
        return new Axis(key, values);
    }

    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        char before = ',';
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (quote != 0) {
                quote = sign == quote ? 0 : quote;
            } else if ((sign == '"' || sign == '\'') && ",:[{".indexOf(before) >= 0) {
                // Anywhere but at the start of a value, it is an apostrophe.
                quote = sign;
            } else if (sign == '{' || sign == '[') {
                depth++;
            } else if (sign == '}' || sign == ']') {
                depth--;
            } else if (sign == ',' && depth == 0) {
                values.add(text.substring(start, at).strip());
                start = at + 1;
            }
            before = sign == ' ' ? before : sign;
        }
        values.add(text.substring(start).strip());
        return values;
    }

    /** The cross product, each as values by key. The last axis changes fastest. */
    public static List<Map<String, String>> combinations(List<Axis> axes, Place place) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Axis axis : axes) {
            if (combinations.get(0).containsKey(axis.key)) {
                throw place.error(axis.key + " is varied twice; give all its values at once");
            }
            if ((long) combinations.size() * axis.values.size() > MAX_COMBINATIONS) {
                throw place.error("these make more than " + MAX_COMBINATIONS + " combinations");
            }
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> start : combinations) {
                for (String value : axis.values) {
                    Map<String, String> combination = new LinkedHashMap<>(start);
                    combination.put(axis.key, value);
                    longer.add(combination);
                }
            }
            combinations = longer;
        }
        return combinations;
    }
}
