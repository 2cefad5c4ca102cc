package org.railfabric.app.bench;

import java.util.Locale;

/** What a measure came to, and how that stands with its target. */
public record Finding(String name, Verdict verdict, String words) {
    /** There is no verdict without a target, or on a figure that cannot be had on this machine. */
    public enum Verdict {
        MET,
        MISSED,
        NONE;

        static Verdict atMost(double figure, double limit) {
            if (Double.isNaN(figure)) {
                return NONE;
            }
            return figure <= limit ? MET : MISSED;
        }

        Verdict and(Verdict other) {
            return this == MISSED || other == NONE ? this : other;
        }
    }

    public boolean isMissed() {
        return verdict == Verdict.MISSED;
    }

    public String describe() {
        String mark =
                switch (verdict) {
                    case MET -> "met";
                    case MISSED -> "MISSED";
                    case NONE -> "-";
                };
        return String.format(Locale.ROOT, "%-12s %-7s %s", name, mark, words);
    }
}
