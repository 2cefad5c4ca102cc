package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.Words;

/** What the user should know about how the feed was read. A warning is given once, however often its cause occurs. */
final class Notes {
    private final List<String> assumptions = new ArrayList<>();
    private final Map<String, Cases> warnings = new LinkedHashMap<>();

    private record Cases(String first, int count) {}

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** Fills the count into the sentence's %s, and says nothing of a count of zero. */
    void assume(String sentence, long count, String thing) {
        if (count > 0) {
            assume(sentence.replace("%s", Words.count(count, thing)));
        }
    }

    void warn(String problem, String example) {
        warnings.merge(
                problem, new Cases(example, 1), (earlier, next) -> new Cases(earlier.first(), earlier.count() + 1));
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    List<String> warnings() {
        List<String> sentences = new ArrayList<>();
        warnings.forEach((problem, cases) -> sentences.add(problem + ": " + cases.first()
                + (cases.count() > 1 ? " and " + Words.number(cases.count() - 1, 0) + " more." : ".")));
        return List.copyOf(sentences);
    }
}
