package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay;

/** One trip's way through the derived network. */
final class Itinerary {
    /** The trip at one station, where it calls or only passes. */
    static final class Visit {
        final ServiceDay.Station station;
        final int arrivalS;
        final int departureS;

        /** The feed's id of the stop; empty where the trip only passes. */
        final String stop;

        /** The links by which it comes and goes; null at the ends of the trip. */
        @Nullable
        Track in;

        @Nullable
        Track out;

        boolean reverses;

        @Nullable
        Track platform;

        /** Whether the platform is a dead end, which trains leave the way they came. */
        boolean inBay;

        Visit(ServiceDay.Station station, String stop, int arrivalS, int departureS) {
            this.station = station;
            this.arrivalS = arrivalS;
            this.departureS = departureS;
            this.stop = stop;
        }

        boolean calls() {
            return !stop.isEmpty();
        }

        boolean runsThrough() {
            return in != null && out != null && !reverses;
        }
    }

    final ServiceDay.Run run;
    final List<Visit> visits = new ArrayList<>();

    /** The trips that its train works before and after. */
    @Nullable
    Itinerary before;

    @Nullable
    Itinerary after;

    /** Where its train turns back for the next trip, if not at the platform. */
    @Nullable
    Track siding;

    Itinerary(ServiceDay.Run run) {
        this.run = run;
    }

    List<Visit> calls() {
        return visits.stream().filter(Visit::calls).toList();
    }

    Visit first() {
        return visits.get(0);
    }

    Visit last() {
        return visits.get(visits.size() - 1);
    }

    Track firstLink() {
        return requireNonNull(first().out);
    }

    Track lastLink() {
        return requireNonNull(last().in);
    }

    /** The tracks that it runs over. One where it reverses comes twice. */
    List<Track.Pass> passes(boolean fromSiding, boolean toSiding) {
        List<Track.Pass> passes = new ArrayList<>();
        if (fromSiding && before != null && before.siding != null) {
            passes.add(new Track.Pass(before.siding, false));
        }
        for (Visit visit : visits) {
            Track platform = requireNonNull(visit.platform);
            if (!visit.inBay || visit.in != null) {
                passes.add(new Track.Pass(platform, true));
            }
            if (visit.inBay && visit.out != null) {
                passes.add(new Track.Pass(platform, false));
            }
            if (visit.out != null) {
                passes.add(new Track.Pass(visit.out, true));
            }
        }
        if (toSiding && siding != null) {
            passes.add(new Track.Pass(siding, true));
        }
        return passes;
    }
}
