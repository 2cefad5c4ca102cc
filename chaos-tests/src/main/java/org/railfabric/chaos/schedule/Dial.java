package org.railfabric.chaos.schedule;

import java.math.BigDecimal;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/**
 * Draws the values of faults' keys for one run, as a scenario writes them.
 *
 * @param harshness from 0 to 1: how far up each range this run's values may go
 */
record Dial(Draws draws, double harshness, Scenario scenario) {
    double strength(double low, double high) {
        return draws.scale(low, low * StrictMath.pow(high / low, harshness));
    }

    String percent(double low, double high) {
        return Math.round(strength(low, high)) + "%";
    }

    String time(double lowS, double highS) {
        return milliseconds(strength(lowS, highS));
    }

    /** A delay after which a telegram is too old, but its session is still there. */
    String staleBy() {
        double maxAgeS = Time.seconds(scenario.railway().signalling().maxAgeUs());
        return milliseconds(Math.min(60, maxAgeS * draws.between(1.1, 3)));
    }

    /** Within the design's tolerance of 1 %, either way. */
    String drift() {
        return BigDecimal.valueOf((draws.chance(0.5) ? 1 : -1) * Math.round(strength(5, 100)), 2) + "%";
    }

    String shortLength() {
        return Math.round(scenario.railway().train().lengthM() * draws.between(0.2, 0.8)) + "m";
    }

    /** The name of any entity of this kind. */
    String entity(Roster.Kind kind) {
        return draws.oneOf(scenario.roster().all(kind)).name();
    }

    String word(String... options) {
        return draws.word(options);
    }

    private static String milliseconds(double seconds) {
        return Math.round(seconds * 1000) + "ms";
    }
}
