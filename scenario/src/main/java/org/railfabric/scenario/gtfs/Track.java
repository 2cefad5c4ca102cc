package org.railfabric.scenario.gtfs;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.scenario.feed.ServiceDay;

/** A derived track, with no switch in it. Its ends are joined to those of others as trips need. */
final class Track {
    /** What a track is for. */
    enum Use {
        LINK,
        PLATFORM,
        SIDING
    }

    /** A train's run over a track. */
    record Pass(Track track, boolean forward) {
        Port entry() {
            return forward ? track.start : track.end;
        }

        Port exit() {
            return forward ? track.end : track.start;
        }
    }

    final Use use;
    final Port start;
    final Port end;

    /** Of a link: from the middle of one platform to the middle of the next. */
    double distanceM;

    int speedKmh;

    /** The names of its edges, from start to end, once it has been laid. */
    final List<String> edges = new ArrayList<>();

    Track(Use use, ServiceDay.Station from, ServiceDay.Station to) {
        this.use = use;
        this.start = new Port(this, from);
        this.end = new Port(this, to);
    }

    /** Another link beside this one. */
    Track twin() {
        Track twin = new Track(use, start.station, end.station);
        twin.distanceM = distanceM;
        return twin;
    }

    /** Whether it is a link between the same stations as another, the other way round. */
    boolean isReturnOf(Track other) {
        return start.station.equals(other.end.station) && end.station.equals(other.start.station);
    }
}
