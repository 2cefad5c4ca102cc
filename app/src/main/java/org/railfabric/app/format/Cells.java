package org.railfabric.app.format;

import java.util.regex.Pattern;

/** Keeps names as text when a spreadsheet opens a CSV file. */
public final class Cells {
    /** Apostrophes count too, so that taking one off always gives the name back. */
    private static final Pattern FORMULA = Pattern.compile("['\\s]*[=+@-].*", Pattern.DOTALL);

    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private Cells() {}

    /** An apostrophe goes before what would be taken for a formula. */
    public static String text(String name) {
        boolean plain = name.isEmpty() || Character.isLetterOrDigit(name.charAt(0));
        return plain || !FORMULA.matcher(name).matches() || NUMBER.matcher(name).matches() ? name : "'" + name;
    }
}
