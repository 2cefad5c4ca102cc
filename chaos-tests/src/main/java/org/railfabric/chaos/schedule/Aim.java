package org.railfabric.chaos.schedule;

import java.util.LinkedHashMap;
import java.util.Map;

/** The ways to name a spot as a fault's target. */
enum Aim {
    TRAIN,
    ZONE,
    ACCESS_POINT,
    STATION,
    TRAIN_AT_STATION,
    STRETCH,
    LINE,
    SWITCH,
    /** No target: the fault hits everything, or its own keys say what. */
    NONE;

    boolean suits(Spot spot) {
        return switch (this) {
            case STRETCH -> !Double.isNaN(spot.chainageM());
            case SWITCH -> !spot.turnout().isEmpty();
            default -> true;
        };
    }

    Map<String, Object> keys(Spot spot, Draws draws) {
        return switch (this) {
            case TRAIN -> keys("train", spot.train());
            case ZONE -> keys("zone", spot.zone());
            case ACCESS_POINT -> keys("access_point", spot.accessPoint());
            case STATION -> keys("station", spot.station());
            case TRAIN_AT_STATION -> keys("train", spot.train(), "station", spot.station());
            case STRETCH ->
                keys(
                        "line",
                        spot.line(),
                        "from",
                        Math.round(spot.chainageM() - draws.scale(150, 1000)) + "m",
                        "to",
                        Math.round(spot.chainageM() + draws.scale(150, 1000)) + "m");
            case LINE -> keys("line", spot.line());
            case SWITCH -> keys("switch", spot.turnout());
            case NONE -> keys();
        };
    }

    /** In the order given, so that a scenario is written the same each time. */
    static Map<String, Object> keys(Object... namesAndValues) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            keys.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return keys;
    }
}
