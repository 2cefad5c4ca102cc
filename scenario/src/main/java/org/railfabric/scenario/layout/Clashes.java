package org.railfabric.scenario.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.planning.Conflict;
import org.railfabric.railway.planning.Occupation;
import org.railfabric.railway.planning.Occupations;
import org.railfabric.scenario.Words;

/** Says where a timetable has two trains in one place. */
public final class Clashes {
    private Clashes() {}

    /** A sentence for each place, in the order in which they first clash. */
    public static List<String> of(Railway railway, long durationUs) {
        Occupations occupations = new Occupations(railway, zone -> true);
        List<Occupation> all = railway.timetable().tripsBefore(durationUs).stream()
                .flatMap(trip -> occupations.of(trip, 0, 0, Time.NEVER).stream())
                .toList();
        return Conflict.among(all).stream()
                .collect(Collectors.groupingBy(
                        conflict -> conflict.first().place(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Clashes::describe)
                .toList();
    }

    private static String describe(List<Conflict> conflicts) {
        Occupation first = conflicts.get(0).first();
        Occupation second = conflicts.get(0).second();
        String what =
                switch (first.place().kind()) {
                    case PLATFORM -> " is due there before it is clear of ";
                    case SWITCH -> " needs it too soon after ";
                    case TRACK -> first.way() == second.way() ? " would have to overtake " : " would meet ";
                };
        return first.place().kind().label() + " " + first.place().name() + ": "
                + second.trip().name() + what + first.trip().name()
                + ", at " + Words.clock(Math.max(0, second.fromUs()))
                + (conflicts.size() > 1 ? "; and " + (conflicts.size() - 1) + " more" : "");
    }
}
