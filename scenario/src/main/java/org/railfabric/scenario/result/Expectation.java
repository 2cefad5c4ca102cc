package org.railfabric.scenario.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;

/** Bounds on one field of the summary. A bound that is not given is infinite. */
public record Expectation(String field, double min, double max) {
    public static List<Expectation> readAll(Section expect) {
        List<Expectation> expectations = new ArrayList<>();
        for (String written : expect.givenKeys()) {
            String field = Spelling.inCaseOf(written, Summary.fields());
            if (!Summary.fields().contains(field)) {
                List<String> below = Summary.fields().stream()
                        .filter(name -> name.startsWith(field + "."))
                        .toList();
                throw expect.placeOf(field)
                        .error("the summary has no such number; "
                                + Spelling.hint(field, below.isEmpty() ? Summary.fields() : below));
            }
            expectations.add(expect.section(field, bounds -> read(field, bounds)));
        }
        return expectations;
    }

    private static Expectation read(String field, Section bounds) {
        Expectation expectation = new Expectation(
                field, bound(bounds, "min", Double.NEGATIVE_INFINITY), bound(bounds, "max", Double.POSITIVE_INFINITY));
        bounds.refuseUnknownKeys();
        if (bounds.givenKeys().isEmpty() || expectation.min > expectation.max) {
            throw bounds.place().error("needs a 'min', a 'max', or both with 'min' no higher than 'max'");
        }
        return expectation;
    }

    private static double bound(Section bounds, String key, double byDefault) {
        return bounds.has(key) ? bounds.quantity(key, Dimension.NUMBER, null, "-1e18", "1e18") : byDefault;
    }

    /** A gap that was never measured, as no train followed another, counts as endless. */
    Optional<String> failureIn(Summary summary) {
        Number measured = summary.number(field);
        double value = measured == null ? Double.POSITIVE_INFINITY : measured.doubleValue();
        if (value >= min && value <= max) {
            return Optional.empty();
        }
        String bound = value < min ? "at least " + Summary.rounded(min) : "at most " + Summary.rounded(max);
        return Optional.of(field + " is " + (measured == null ? "not measured" : measured) + ", expected " + bound);
    }
}
