package org.railfabric.scenario.file;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Finds what the user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 20;

    /** Comparing two words takes the product of their lengths. */
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** The end of an error message: the nearest of the right words or, if none is near, some of them. */
    public static String hint(String wrong, Collection<String> right) {
        return nearest(wrong, right)
                .map(word -> "did you mean '" + word + "'?"
                        + (!word.equals(wrong) && composed(word).equals(composed(wrong))
                                ? " It looks the same, but its accents are stored in another way; copy it"
                                : ""))
                .orElseGet(() -> "use one of: "
                        + String.join(", ", right.stream().limit(MOST_LISTED).toList())
                        + (right.size() > MOST_LISTED ? ", ..." : ""));
    }

    /** The one of the right words that differs in letter case at most; or else the word as it is. */
    public static String inCaseOf(String word, Collection<String> right) {
        if (!right.contains(word)) {
            for (String other : right) {
                if (other.equalsIgnoreCase(word)) {
                    return other;
                }
            }
        }
        return word;
    }

    static Optional<String> nearest(String wrong, Collection<String> right) {
        if (wrong.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String lower = composed(wrong).toLowerCase(Locale.ROOT);
        int most = Math.max(1, (wrong.length() + 1) / 3);
        ToIntFunction<String> distance = word -> edits(lower, composed(word).toLowerCase(Locale.ROOT));
        return right.stream()
                .filter(word -> word.length() <= 2 * LONGEST_COMPARED)
                .min(Comparator.comparingInt(distance))
                .filter(word -> distance.applyAsInt(word) <= most);
    }

    private static String composed(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[one.length()][other.length()];
    }

    /** The names, each of which must be that of a known thing. */
    public static Set<String> requireAll(List<Value> names, List<String> known, String thing) {
        Set<String> all = Set.copyOf(known);
        for (Value name : names) {
            if (!all.contains(name.asText())) {
                throw name.place()
                        .error("there is no " + thing + " called '" + name.asText() + "'; "
                                + hint(name.asText(), known));
            }
        }
        return names.stream().map(Value::asText).collect(Collectors.toSet());
    }
}
