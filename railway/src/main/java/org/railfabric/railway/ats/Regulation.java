package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.ById;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/**
 * Evens out the headways at one area's platforms, whichever lines share them. A train is held until it is nearly as late
 * as the mean of the trains before and behind it, which shares a gap out among its neighbours, and still leads back to
 * the timetable.
 */
public final class Regulation extends ForecastReader {
    /** Of its neighbours' mean delay. Below one, so that delays die away. */
    private static final double SHARE = 0.9;

    /** A train is left alone unless it should be this late, and by this share of its headway. */
    private static final int LEAST_TARGET_S = 30;

    private static final double LEAST_SHARE_OF_HEADWAY = 0.1;
    private static final int LEAST_HOLD_S = 10;

    /** A train's departure from a platform. */
    private record Departure(int trip, int call, long plannedUs, int delayS, boolean isNext) {
        long key() {
            return (long) trip << Integer.SIZE | call;
        }

        long expectedUs() {
            return plannedUs + delayS * Time.SECOND_US;
        }
    }

    /** What is known of one platform that a forecast has named. */
    private static final class Face {
        final boolean inArea;

        /** Those that were still to leave in the last forecast. */
        final List<Departure> coming = new ArrayList<>();

        @Nullable
        Departure lastGone;

        Face(boolean inArea) {
            this.inArea = inArea;
        }
    }

    private final Railway railway;
    private final Directory directory;
    private final int area;
    private final long longestHoldUs;
    private final long staggerUs;
    private final Comms comms;
    private final ById<Face> faces = new ById<>();

    /** By trip and call: the times that departures have been put back to. The forecast shows them only once they are due. */
    private final Map<Long, Long> staggeredUs = new TreeMap<>();

    /**
     * How far regulation may go.
     *
     * @param longestHoldUs at one station; with zero, it leaves trains to the timetable
     * @param staggerUs the least time between two departures in one traction section
     */
    public record Policy(long longestHoldUs, long staggerUs) {}

    public Regulation(Railway railway, Directory directory, int area, Policy policy, Comms comms) {
        this.railway = railway;
        this.directory = directory;
        this.area = area;
        this.longestHoldUs = policy.longestHoldUs();
        this.staggerUs = policy.staggerUs();
        this.comms = comms;
    }

    @Override
    void act(List<Prospect> forecast, long nowUs) {
        if (longestHoldUs == 0) {
            return;
        }
        noteWhoHasLeft(forecast);
        if (staggerUs == 0 && isAllOnTime(forecast)) {
            return;
        }
        forecast.forEach(this::addDepartures);
        Map<Departure, Long> holdsUs = new LinkedHashMap<>();
        for (int index = 0; index < faces.size(); index++) {
            regulate(faces.at(index), holdsUs);
        }
        if (staggerUs > 0) {
            stagger(holdsUs);
        }
        holdsUs.forEach(this::hold);
    }

    /** Trains that start together make the peak of a traction section's load. */
    private void stagger(Map<Departure, Long> holdsUs) {
        ToLongFunction<Departure> leavesUs = departure -> Math.max(
                staggeredUs.getOrDefault(departure.key(), 0L), holdsUs.getOrDefault(departure, departure.expectedUs()));
        List<Departure> next = IntStream.range(0, faces.size())
                .mapToObj(index -> faces.at(index).coming)
                .flatMap(List::stream)
                .filter(Departure::isNext)
                .sorted(Comparator.comparingLong(leavesUs).thenComparingInt(Departure::trip))
                .toList();
        staggeredUs.keySet().retainAll(next.stream().map(Departure::key).collect(Collectors.toSet()));
        Map<Integer, Long> freeUs = new HashMap<>();
        for (Departure departure : next) {
            long soonestUs = freeUs.getOrDefault(zoneOf(departure), 0L);
            if (soonestUs > leavesUs.applyAsLong(departure)) {
                staggeredUs.put(departure.key(), soonestUs);
            }
            if (staggeredUs.containsKey(departure.key())) {
                holdsUs.put(departure, leavesUs.applyAsLong(departure));
            }
            freeUs.put(zoneOf(departure), leavesUs.applyAsLong(departure) + staggerUs);
        }
    }

    /** There is then no gap to share out. */
    private boolean isAllOnTime(List<Prospect> forecast) {
        return forecast.stream().allMatch(prospect -> prospect.delayS() == 0)
                && IntStream.range(0, faces.size())
                        .mapToObj(index -> faces.at(index).lastGone)
                        .allMatch(gone -> gone == null || gone.delayS() == 0);
    }

    private void noteWhoHasLeft(List<Prospect> forecast) {
        Map<Integer, Prospect> byTrip = new HashMap<>();
        forecast.forEach(prospect -> byTrip.put(prospect.trip(), prospect));
        for (int index = 0; index < faces.size(); index++) {
            Face face = faces.at(index);
            for (Departure departure : face.coming) {
                Prospect now = byTrip.get(departure.trip());
                if (now != null && now.call() > departure.call()) {
                    face.lastGone = new Departure(
                            departure.trip(), departure.call(), departure.plannedUs(), now.delayS(), false);
                }
            }
            face.coming.clear();
        }
    }

    private Face faceOf(Platform platform) {
        Face face = faces.get(platform.id());
        if (face == null) {
            face = new Face(directory.areaIndexOf(railway.atlas().zoneOf(platform)) == area);
            faces.add(platform.id(), face);
        }
        return face;
    }

    private void addDepartures(Prospect prospect) {
        Trip trip = railway.timetable().trip(prospect.trip());
        List<StoppingPattern.Call> calls = trip.pattern().calls();
        long delayUs = prospect.delayS() * Time.SECOND_US;
        for (int call = prospect.call(); call < calls.size() - 1; call++) {
            Face face = faceOf(calls.get(call).stop().platform());
            if (face.inArea) {
                long plannedUs = trip.departureUs() + calls.get(call).departureUs();
                face.coming.add(new Departure(
                        trip.id(), call, plannedUs, (int) (delayUs / Time.SECOND_US), call == prospect.call()));
            }
            delayUs = trip.pattern().delayAfterUs(call, delayUs);
        }
    }

    private void regulate(Face face, Map<Departure, Long> holdsUs) {
        List<Departure> departures = face.coming;
        departures.sort(Comparator.comparingLong(Departure::expectedUs));
        for (int i = 0; i < departures.size(); i++) {
            Departure own = departures.get(i);
            Departure ahead = i > 0 ? departures.get(i - 1) : face.lastGone;
            Departure behind = i + 1 < departures.size() ? departures.get(i + 1) : null;
            // Between trains that have changed places there is no planned headway to keep.
            int aheadS = ahead != null && ahead.plannedUs() < own.plannedUs() ? ahead.delayS() : 0;
            int behindS = behind != null && behind.plannedUs() > own.plannedUs() ? behind.delayS() : 0;
            long targetS = Math.round(SHARE * (aheadS + behindS) / 2);
            Departure later = aheadS > behindS ? ahead : behind;
            double headwayS = later == null ? 0 : Time.seconds(Math.abs(later.plannedUs() - own.plannedUs()));
            boolean worthIt = targetS >= Math.max(LEAST_TARGET_S, LEAST_SHARE_OF_HEADWAY * headwayS);
            if (own.isNext() && worthIt && targetS - own.delayS() >= LEAST_HOLD_S) {
                holdsUs.put(own, own.plannedUs() + targetS * Time.SECOND_US);
            }
        }
    }

    private void hold(Departure departure, long untilUs) {
        Trip trip = railway.timetable().trip(departure.trip());
        int zone = zoneOf(departure);
        comms.connect(zone);
        comms.send(zone, new Message.Hold(trip.train(), trip.id(), departure.call(), untilUs, longestHoldUs));
    }

    private int zoneOf(Departure departure) {
        return railway.atlas()
                .zoneOf(railway.timetable()
                        .trip(departure.trip())
                        .pattern()
                        .calls()
                        .get(departure.call())
                        .stop()
                        .platform());
    }
}
