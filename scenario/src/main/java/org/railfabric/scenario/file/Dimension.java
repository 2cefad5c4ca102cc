package org.railfabric.scenario.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A kind of quantity, and the units it may be written in. Values come out in SI units. */
public enum Dimension {
    TIME("a time", "90s", "ms", 0.001, "s", 1, "min", 60, "h", 3600, "d", 86_400),
    LENGTH("a length", "120m", "mm", 0.001, "cm", 0.01, "m", 1, "km", 1000, "ft", 0.3048, "mi", 1609.344),
    SPEED("a speed", "80km/h", "km/h", 1 / 3.6, "m/s", 1, "mph", 0.44704),
    ACCELERATION("an acceleration", "1.0m/s2", "m/s2", 1, "m/s²", 1, "m/s^2", 1),
    MASS("a mass", "278t", "kg", 1, "t", 1000),
    FORCE("a force", "310kN", "N", 1, "kN", 1000),
    POWER("a power", "3100kW", "W", 1, "kW", 1000, "MW", 1_000_000),
    SLOPE("a gradient", "15permil", "permil", 0.001, "‰", 0.001, "%", 0.01),
    LEVEL("a signal level", "-90dBm", "dBm", 1),
    GAIN("a number of decibels", "3dB", "dB", 1),
    SHARE("a share", "0.1 or 10%", "", 1, "%", 0.01, "ppm", 0.000_001),
    NUMBER("a number", "2.5", "", 1);

    private static final Pattern TERM = Pattern.compile(
            "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*([^\\s\\d.,+-]*(?:(?<=/s\\^?)2)?)\\s*");

    private final String noun;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Double> factors = new LinkedHashMap<>();

    Dimension(String noun, String example, Object... unitsAndFactors) {
        this.noun = noun;
        this.example = example;
        for (int i = 0; i < unitsAndFactors.length; i += 2) {
            factors.put((String) unitsAndFactors[i], ((Number) unitsAndFactors[i + 1]).doubleValue());
        }
    }

    /** Only a time may have several terms, as in {@code 1h30min}. */
    public double parse(String text, Place place) {
        // Text pasted from a document often has a true minus sign, or a space that does not break.
        Matcher term =
                TERM.matcher(text.replace('−', '-').replace('\u00A0', ' ').replace('\u202F', ' '));
        double sum = 0;
        do {
            boolean first = term.regionStart() == 0;
            if (!term.lookingAt()
                    || (!first
                            && (this != TIME
                                    || text.startsWith("-")
                                    || term.group(1).startsWith("-")))) {
                throw notOne(text, place);
            }
            double number = Double.parseDouble(term.group(1));
            boolean last = term.end() == text.length();
            if (term.group(2).isEmpty() && !last) {
                throw notOne(text, place);
            }
            boolean plainZero = first && number == 0 && term.group(2).isEmpty() && this != LEVEL;
            sum += plainZero ? 0 : number * factor(term.group(2), text, place);
            term.region(term.end(), text.length());
        } while (term.regionStart() < text.length());
        if (!Double.isFinite(sum)) {
            throw notOne(text, place);
        }
        return sum;
    }

    /** What one of these units is in SI. */
    public double factor(String unit, String text, Place place) {
        Double factor = factors.get(unit);
        if (factor != null) {
            return factor;
        }
        if (factors.containsKey("")) {
            throw notOne(text, place);
        }
        String problem = unit.isEmpty() ? "has no unit" : "has a unit that is not known";
        throw place.error("'" + text + "' " + problem + "; write " + noun + " such as " + example + ", in "
                + String.join(", ", factors.keySet()));
    }

    private BadInput notOne(String text, Place place) {
        String comma = text.contains(",") ? ", with a point for decimals and no other separator" : "";
        return place.error("'" + text + "' is not " + noun + "; write one such as " + example + comma);
    }
}
