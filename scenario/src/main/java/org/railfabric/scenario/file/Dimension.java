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

    /**
     * A quantity that has been read.
     *
     * @param tidy as written, but with a decimal point, and its units in their own letter case
     */
    record Reading(double value, String tidy) {}

    private static final Pattern TERM =
            Pattern.compile("\\s*+([-+]?(?:\\d++[.,]\\d++|\\d++\\.?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)"
                    + "\\s*+([^\\s\\d.,+-]*+(?:(?<=/[sS]\\^?)2)?)\\s*+");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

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

    /** Whether a number's comma may stand between thousands as well as before decimals. */
    public static boolean isUnclear(String number) {
        return number.indexOf(',') >= 0 && THOUSANDS.matcher(number).matches();
    }

    /** Only a time may have several terms, as in {@code 1h30min}. */
    public double parse(String text, Place place) {
        return read(text, place).value();
    }

    Reading read(String text, Place place) {
        Limit.VALUE_LENGTH.require(text.length(), place, "a value is longer than %s");
        // Text pasted from a document often has a true minus sign, or a space that does not break.
        String plain = text.replace('−', '-').replace('\u00A0', ' ').replace('\u202F', ' ');
        Matcher term = TERM.matcher(plain);
        StringBuilder tidy = new StringBuilder(plain.replace(',', '.'));
        double sum = 0;
        do {
            boolean first = term.regionStart() == 0;
            if (!term.lookingAt()
                    || (!first
                            && (this != TIME
                                    || plain.strip().startsWith("-")
                                    || term.group(1).startsWith("-")))) {
                throw notOne(text, place);
            }
            boolean last = term.end() == text.length();
            if (term.group(2).isEmpty() && !last) {
                throw notOne(text, place);
            }
            double number = number(term.group(1), text, place);
            tidy.replace(term.start(2), term.end(2), Spelling.inCaseOf(term.group(2), factors.keySet()));
            boolean plainZero = first && number == 0 && term.group(2).isEmpty() && this != LEVEL;
            sum += plainZero ? 0 : number * factor(term.group(2), text, place);
            term.region(term.end(), text.length());
        } while (term.regionStart() < text.length());
        if (!Double.isFinite(sum)) {
            throw notOne(text, place);
        }
        return new Reading(sum, text.contentEquals(tidy) ? text : tidy.toString());
    }

    private static double number(String number, String text, Place place) {
        if (isUnclear(number)) {
            throw place.error("'" + text + "' is unclear, as its comma may mark thousands or decimals; write "
                    + number.replace(",", "") + " or " + number.replace(',', '.'));
        }
        return Double.parseDouble(number.replace(',', '.'));
    }

    /** What one of these units is in SI. */
    public double factor(String unit, String text, Place place) {
        if (this == POWER && unit.equalsIgnoreCase("MW") && unit.startsWith("m")) {
            throw place.error("'" + text + "' is unclear, as mW is a milliwatt; write MW for megawatts");
        }
        if (this == LENGTH && unit.equals("Mm")) {
            throw place.error("'" + text + "' is unclear, as Mm is a megametre; write mm or km");
        }
        Double factor = factors.get(Spelling.inCaseOf(unit, factors.keySet()));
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
        String comma = text.contains(",") ? ", with nothing between thousands" : "";
        return place.error("'" + text + "' is not " + noun + "; write one such as " + example + comma);
    }
}
