package org.railfabric.scenario.file;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of a mapping may be written in any letter case. */
public final class Keys {
    private Keys() {}

    /** The key as a mapping has it; or as it is, if the mapping lacks it. */
    public static String asWritten(String key, Map<String, Value> entries) {
        return entries.containsKey(key) ? key : Spelling.inCaseOf(key, entries.keySet());
    }

    /** Null if the mapping lacks the key. One that it has in two spellings is refused. */
    public static @Nullable Value find(Map<String, Value> entries, String key) {
        Value found = null;
        for (Map.Entry<String, Value> entry : entries.entrySet()) {
            if (entry.getKey().equalsIgnoreCase(key)) {
                if (found != null) {
                    throw givenTwice(found, entry.getValue());
                }
                found = entry.getValue();
            }
        }
        return found;
    }

    static BadInput givenTwice(Value one, Value other) {
        boolean inOrder = one.place().line() <= other.place().line();
        return (inOrder ? other : one)
                .place()
                .error("this key is given twice; it was first on line "
                        + (inOrder ? one : other).place().line());
    }
}
