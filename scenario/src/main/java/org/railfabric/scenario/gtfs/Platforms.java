package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.ServiceDay;
import org.railfabric.scenario.gtfs.Itinerary.Visit;
import org.railfabric.scenario.layout.Brief;

/**
 * Gives every visit its platform. Trains that share a link share a through platform. A train that would be in the way
 * there, or that reverses, gets one of as many further platforms or sidings as the timetable needs at once.
 */
final class Platforms {
    /** A stay shorter than this is only a dwell, which the train behind must wait for. */
    private static final int LONG_STAY_S = 60;

    /** Between one train's leaving a platform or siding and the next one's arriving. */
    private static final int REOCCUPATION_S = 60;

    private record Flow(Track in, Track out) {}

    /** A train's time at a station: one visit, or the last of one trip with the first of the next. */
    private record Stay(Visit arrival, Visit departure) {
        Stream<Visit> visits() {
            return Stream.of(arrival, departure);
        }

        boolean runsThrough() {
            Track in = arrival.in;
            Track out = departure.out;
            return in != null && out != null && !arrival.reverses && !out.isReturnOf(in);
        }

        Flow flow() {
            return new Flow(requireNonNull(arrival.in), requireNonNull(departure.out));
        }
    }

    /** A wish for one of a set of like tracks. */
    private record Booking(int fromS, int toS, Consumer<Track> take) {}

    /** Like tracks at a station, told apart from others there by what they serve. */
    private record Pool(ServiceDay.Station station, Track.Use use, Object serves) {}

    private final int dwellS;
    private final List<Track> tracks = new ArrayList<>();
    private final Map<Track, Track> platformByIn = new HashMap<>();
    private final Map<Track, Track> platformByOut = new HashMap<>();
    private final Map<Track, Flow> mainFlows = new HashMap<>();
    private final Map<Pool, List<Booking>> bookings = new LinkedHashMap<>();
    private final Map<Track, List<Stay>> staysByPlatform = new LinkedHashMap<>();

    private Platforms(int dwellS) {
        this.dwellS = dwellS;
    }

    static void assign(List<Itinerary> trips, Brief brief) {
        Platforms platforms = new Platforms((int) Time.seconds(brief.service().dwellUs()));
        List<Stay> stays = new ArrayList<>();
        trips.forEach(trip -> addStays(trip, stays));
        platforms.addThroughPlatforms(stays);
        int through = platforms.tracks.size();
        stays.forEach(platforms::place);
        trips.forEach(platforms::bookSiding);
        platforms.staysByPlatform.forEach(platforms::moveAsideWhoIsInTheWay);
        platforms.bookings.forEach(platforms::share);
        long sidings = platforms.tracks.stream()
                .filter(track -> track.use == Track.Use.SIDING)
                .count();
        brief.remarks()
                .assumptions()
                .add("Stations have " + Words.count(through, "through platform") + ", "
                        + (platforms.tracks.size() - through - sidings)
                        + " more for trains that end, reverse or wait, and " + Words.count(sidings, "turnback siding")
                        + ": as many as the day's timetable needs at once.");
    }

    private static void addStays(Itinerary trip, List<Stay> stays) {
        for (Visit visit : trip.visits.subList(trip.before == null ? 0 : 1, trip.visits.size())) {
            stays.add(new Stay(visit, visit.out == null && trip.after != null ? trip.after.first() : visit));
        }
    }

    /** The busiest flows get their own first, so that one which crosses between two of them needs only switches. */
    private void addThroughPlatforms(List<Stay> stays) {
        Map<Flow, Long> trains = stays.stream()
                .filter(Stay::runsThrough)
                .collect(Collectors.groupingBy(Stay::flow, LinkedHashMap::new, Collectors.counting()));
        for (Flow flow : trains.keySet().stream()
                .sorted(Comparator.comparing(trains::get).reversed())
                .toList()) {
            Track shared = platformByIn.getOrDefault(flow.in(), platformByOut.get(flow.out()));
            Track platform = shared == null ? newTrack(Track.Use.PLATFORM, flow.in().end.station) : shared;
            mainFlows.putIfAbsent(platform, flow);
            platformByIn.putIfAbsent(flow.in(), platform);
            platformByOut.putIfAbsent(flow.out(), platform);
        }
    }

    private void place(Stay stay) {
        Visit arrival = stay.arrival();
        Visit departure = stay.departure();
        Track from = ownPlatform(arrival.in, platformByIn, Flow::in);
        Track to = ownPlatform(departure.out, platformByOut, Flow::out);
        if (stay.runsThrough()) {
            useThroughPlatform(stay, requireNonNull(platformByIn.get(arrival.in)));
        } else if (from != null && departure.out == null) {
            useThroughPlatform(stay, from);
        } else if (to != null && arrival.in == null) {
            useThroughPlatform(stay, to);
        } else if (from != null
                && to != null
                && !arrival.equals(departure)
                && departure.departureS - arrival.arrivalS >= Turnbacks.IN_SIDING_S) {
            arrival.platform = from;
            departure.platform = to;
        } else {
            ServiceDay.Station beyond =
                    arrival.in != null ? arrival.in.start.station : requireNonNull(departure.out).end.station;
            stay.visits().forEach(visit -> visit.inBay = true);
            book(new Pool(arrival.station, Track.Use.PLATFORM, beyond), stay);
        }
    }

    /** A train that ends or starts keeps off a platform which its link only borrows from a busier one. */
    private @Nullable Track ownPlatform(@Nullable Track link, Map<Track, Track> platforms, Function<Flow, Track> side) {
        Track platform = platforms.get(link);
        return platform != null
                        && side.apply(requireNonNull(mainFlows.get(platform))).equals(link)
                ? platform
                : null;
    }

    private void useThroughPlatform(Stay stay, Track platform) {
        stay.visits().forEach(visit -> visit.platform = platform);
        staysByPlatform.computeIfAbsent(platform, key -> new ArrayList<>()).add(stay);
    }

    private void bookSiding(Itinerary trip) {
        Itinerary next = trip.after;
        Track platform = trip.last().platform;
        if (next != null && platform != null && !platform.equals(next.first().platform)) {
            Booking booking = new Booking(
                    trip.last().arrivalS + dwellS, next.first().departureS - dwellS, siding -> trip.siding = siding);
            bookings.computeIfAbsent(
                            new Pool(trip.last().station, Track.Use.SIDING, platform), pool -> new ArrayList<>())
                    .add(booking);
        }
    }

    private void moveAsideWhoIsInTheWay(Track platform, List<Stay> stays) {
        stays.sort(Comparator.comparingInt(stay -> stay.arrival().arrivalS));
        for (int i = 0; i + 1 < stays.size(); i++) {
            Stay stay = stays.get(i);
            int leavesS = stay.departure().departureS;
            boolean inTheWay = stays.get(i + 1).arrival().arrivalS < leavesS + REOCCUPATION_S;
            if (stay.runsThrough() && leavesS - stay.arrival().arrivalS >= LONG_STAY_S && inTheWay) {
                book(new Pool(stay.arrival().station, Track.Use.PLATFORM, platform), stay);
            }
        }
    }

    /** A train comes a dwell early if the feed gives it none, and one that leaves the line stays a dwell longer. */
    private void book(Pool pool, Stay stay) {
        int fromS = Math.min(stay.arrival().arrivalS, stay.departure().departureS) - dwellS;
        int toS = stay.departure().out == null ? stay.arrival().arrivalS + dwellS : stay.departure().departureS;
        bookings.computeIfAbsent(pool, key -> new ArrayList<>())
                .add(new Booking(
                        stay.arrival().in == null ? toS - dwellS : fromS,
                        toS,
                        track -> stay.visits().forEach(visit -> visit.platform = track)));
    }

    /** Each takes the track that has been free the longest, which leaves the most room for delays. */
    private void share(Pool pool, List<Booking> wishes) {
        Map<Track, Integer> freeFromS = new LinkedHashMap<>();
        for (Booking wish :
                wishes.stream().sorted(Comparator.comparingInt(Booking::fromS)).toList()) {
            Track track = freeFromS.entrySet().stream()
                    .filter(free -> free.getValue() <= wish.fromS())
                    .min(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElseGet(() -> newTrack(pool.use(), pool.station()));
            freeFromS.put(track, wish.toS() + REOCCUPATION_S);
            wish.take().accept(track);
        }
    }

    private Track newTrack(Track.Use use, ServiceDay.Station station) {
        tracks.add(new Track(use, station, station));
        return tracks.get(tracks.size() - 1);
    }
}
