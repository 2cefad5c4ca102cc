package org.railfabric.scenario;

import java.util.Locale;
import org.railfabric.railway.Time;

/** Figures as people read them, the same in every locale. */
public final class Words {
    private Words() {}

    public static String count(long number, String thing) {
        return number((double) number, 0) + " " + thing + (number == 1 ? "" : "s");
    }

    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public static String length(double metres) {
        return number(metres, Math.abs(metres) < 10 && metres != Math.rint(metres) ? 2 : 0) + " m";
    }

    public static String speed(double metresPerSecond) {
        return number(metresPerSecond * 3.6, 0) + " km/h";
    }

    public static String gradient(double gradient) {
        return number(gradient * 1000, 0) + " permil";
    }

    public static String seconds(double seconds) {
        return number(seconds, seconds == Math.rint(seconds) ? 0 : 1) + " s";
    }

    /** A time within the run, as in 1:02:05. */
    public static String clock(long timeUs) {
        long seconds = timeUs / Time.SECOND_US;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
