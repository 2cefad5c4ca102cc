package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.planning.Conflict;
import org.railfabric.railway.planning.Occupation;
import org.railfabric.railway.planning.Occupations;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.timetable.Trip;

/** Reports where the forecast has two trains in one place within an area, before it happens. */
public final class ConflictDetection extends ForecastReader {
    /** Further ahead, delays will have changed before it matters. */
    private static final long HORIZON_US = 5 * 60 * Time.SECOND_US;

    private final Railway railway;
    private final Directory directory;
    private final int area;
    private final Journal journal;

    /** When each pair of trips was last found in conflict. A pair is reported once, at the first place where it meets. */
    private final SortedMap<Long, Long> foundUs = new TreeMap<>();

    private transient @Nullable Occupations occupations;

    public ConflictDetection(Railway railway, Directory directory, int area, Journal journal) {
        this.railway = railway;
        this.directory = directory;
        this.area = area;
        this.journal = journal;
    }

    @Override
    void act(List<Prospect> forecast, long nowUs) {
        if (occupations == null) {
            occupations = new Occupations(railway, zone -> directory.areaIndexOf(zone) == area);
        }
        List<Occupation> coming = new ArrayList<>();
        for (Prospect prospect : forecast) {
            Trip trip = railway.timetable().trip(prospect.trip());
            coming.addAll(occupations.of(trip, prospect.delayS() * Time.SECOND_US, nowUs, nowUs + HORIZON_US));
        }
        foundUs.values().removeIf(lastUs -> nowUs - lastUs > HORIZON_US);
        for (Conflict conflict : Conflict.among(coming)) {
            Trip first = conflict.first().trip();
            Trip second = conflict.second().trip();
            long pair = (long) Math.min(first.id(), second.id()) << Integer.SIZE | Math.max(first.id(), second.id());
            if (foundUs.put(pair, nowUs) == null) {
                journal.note(
                        second.train(),
                        EventType.CONFLICT_FORECAST,
                        conflict.second().place().kind().label(),
                        "place",
                        conflict.second().place().name(),
                        "other",
                        journal.nameOf(first.train()),
                        "expected_s",
                        Math.rint(Time.seconds(conflict.second().fromUs())));
            }
        }
    }
}
