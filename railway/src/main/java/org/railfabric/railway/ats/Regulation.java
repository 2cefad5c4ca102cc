package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.timetable.Trip;

/**
 * Evens out one line's headways by holding trains at stations. A train is held until it is nearly as late as the mean of
 * the trains before and behind it, which shares a gap out among its neighbours, and still leads back to the timetable.
 */
public final class Regulation extends ForecastReader {
    /** Of its neighbours' mean delay. Below one, so that delays die away. */
    private static final double SHARE = 0.9;

    /** A smaller unevenness is not worth a hold. */
    private static final int LEAST_HOLD_S = 30;

    /** A trip's departure from one of its calls, past or to come. */
    private record Departure(Prospect prospect, Trip trip, int call) {
        Platform platform() {
            return trip.pattern().calls().get(call).stop().platform();
        }

        long plannedUs() {
            return trip.departureUs() + trip.pattern().calls().get(call).departureUs();
        }

        int delayS() {
            return prospect.delayS();
        }

        long expectedUs() {
            return plannedUs() + delayS() * Time.SECOND_US;
        }
    }

    private final Railway railway;
    private final long longestHoldUs;
    private final Comms comms;

    /** With a longest hold of zero, it leaves trains to the timetable. */
    public Regulation(Railway railway, long longestHoldUs, Comms comms) {
        this.railway = railway;
        this.longestHoldUs = longestHoldUs;
        this.comms = comms;
    }

    @Override
    void act(List<Prospect> forecast, long nowUs) {
        if (longestHoldUs == 0 || forecast.stream().allMatch(prospect -> SHARE * prospect.delayS() < LEAST_HOLD_S)) {
            return;
        }
        Map<Integer, List<Departure>> byPlatform = new TreeMap<>();
        for (Prospect prospect : forecast) {
            Trip trip = railway.timetable().trip(prospect.trip());
            for (int call = 0; call < trip.pattern().calls().size() - 1; call++) {
                Departure departure = new Departure(prospect, trip, call);
                byPlatform
                        .computeIfAbsent(departure.platform().id(), platform -> new ArrayList<>())
                        .add(departure);
            }
        }
        byPlatform.values().forEach(this::regulate);
    }

    private void regulate(List<Departure> departures) {
        departures.sort(Comparator.comparingLong(Departure::expectedUs));
        for (int i = 0; i < departures.size(); i++) {
            Departure own = departures.get(i);
            // Between trains that have changed places there is no planned headway to keep.
            int aheadS = i > 0 && departures.get(i - 1).plannedUs() < own.plannedUs()
                    ? departures.get(i - 1).delayS()
                    : 0;
            int behindS = i + 1 < departures.size() && departures.get(i + 1).plannedUs() > own.plannedUs()
                    ? departures.get(i + 1).delayS()
                    : 0;
            long targetS = Math.round(SHARE * (aheadS + behindS) / 2);
            if (own.call() == own.prospect().call() && targetS - own.delayS() >= LEAST_HOLD_S) {
                int zone = railway.atlas().zoneOf(own.platform());
                long untilUs = own.plannedUs() + targetS * Time.SECOND_US;
                comms.connect(zone);
                comms.send(
                        zone,
                        new Message.Hold(own.trip().train(), own.trip().id(), own.call(), untilUs, longestHoldUs));
            }
        }
    }
}
