package org.railfabric.scenario.layout;

import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/**
 * The keys under {@code service}.
 *
 * @param trips in each direction
 * @param slack the share by which planned running times exceed the fastest
 */
public record Service(
        long headwayUs, long dwellUs, int trips, boolean turnback, double slack, Place headwayPlace, Place dwellPlace) {
    private static final String UNLIMITED = "unlimited";

    public static Service read(Section service) {
        return new Service(
                service.timeUs("headway", "2min", "1s", "366d"),
                service.timeUs("dwell", "30s", "0s", "1h"),
                trips(service),
                service.flag("turnback", true),
                service.quantity("slack", Dimension.SHARE, "0%", "0%", "100%"),
                service.placeOf("headway"),
                service.placeOf("dwell"));
    }

    public static int trips(Section service) {
        if (service.says("trips", UNLIMITED, UNLIMITED)) {
            return Integer.MAX_VALUE;
        }
        String text = service.text("trips", null);
        if (!text.matches("\\d+")) {
            throw service.placeOf("trips").error("'" + text + "' is neither a whole number nor 'unlimited'");
        }
        return (int) service.integer("trips", null, 1, 1_000_000);
    }
}
