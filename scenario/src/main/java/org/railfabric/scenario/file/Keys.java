package org.railfabric.scenario.file;

import java.util.Map;

/** The keys of a mapping may be written in any letter case. */
public final class Keys {
    private Keys() {}

    /** The key as a mapping has it; or as it is, if the mapping lacks it. */
    public static String asWritten(String key, Map<String, Value> entries) {
        return entries.containsKey(key) ? key : Spelling.inCaseOf(key, entries.keySet());
    }

    public static BadInput givenTwice(Value one, Value other) {
        boolean inOrder = one.place().line() <= other.place().line();
        return (inOrder ? other : one)
                .place()
                .error("this key is given twice; it was first on line "
                        + (inOrder ? one : other).place().line());
    }
}
