package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.gtfs.Itinerary.Visit;
import org.railfabric.scenario.layout.Brief;

/** Takes dwells and line speeds from a feed's times, allowing for their rounding. */
final class Timings {
    /** Of the time from one departure to the next, where the feed gives no dwell. */
    private static final double DWELL_SHARE = 0.2;

    /** Of the time allowed, a train at line speed needs this much. The rest lets it make up a delay. */
    private static final double RUNNING_SHARE = 0.92;

    /** The quickest tenth of trips are taken for the timetable's rounding, or its mistakes. */
    private static final int QUICKEST_PART = 10;

    /** The run from one call to the next, and the times that trips have for it. */
    private static final class Section {
        final List<Track> links;
        final List<Integer> runningS = new ArrayList<>();
        final List<Integer> dwellsS = new ArrayList<>();
        final Set<Section> neighbours = new LinkedHashSet<>();
        boolean leadsOn;
        int dwellS;
        double allowedS;

        Section(List<Track> links) {
            this.links = links;
        }
    }

    private final Map<List<Track>, Section> sections = new LinkedHashMap<>();
    private final int longestDwellS;
    private final int shortestDwellS;
    private final double shortestLinkM;

    /** Sets the speed of every link. */
    Timings(List<Itinerary> trips, int resolutionS, Brief brief) {
        this.longestDwellS = (int) Time.seconds(brief.service().dwellUs());
        this.shortestDwellS = (int) Math.ceil(Time.seconds(brief.design().doorCycleUs())) + 1;
        this.shortestLinkM = TrackLayout.leastSpacingM(brief);
        trips.forEach(this::measure);
        long assumed = sections.values().stream()
                .filter(section -> settle(section, resolutionS))
                .count();
        Pace pace = new Pace(brief.train());
        for (Section section : sections.values()) {
            int kmh = speedKmh(section, resolutionS, pace);
            section.links.forEach(link -> link.speedKmh = Math.max(link.speedKmh, kmh));
        }
        List<String> assumptions = brief.remarks().assumptions();
        assumptions.add("Line speeds, up to " + topSpeedKmh() + " km/h, are the lowest that keep the times with "
                + Math.round(100 * (1 - RUNNING_SHARE)) + " % in hand, and at least " + Pace.LOWEST_KMH
                + " km/h. The track is level."
                + (resolutionS > 1
                        ? " Times are rounded to " + resolutionS + " s, so neighbouring sections are judged together."
                        : ""));
        if (topSpeedKmh() + 2 * Pace.STEP_KMH >= pace.topKmh()) {
            assumptions.add("The train's power takes it to about " + pace.topKmh()
                    + " km/h, and no line speed is higher. For more, raise train.max_power.");
        }
        assumptions.add("A late train stays for the feed's dwell, but at most " + longestDwellS + " s. After " + assumed
                + " of "
                + Words.count(sections.size(), "section")
                + " the feed gives none, and it is a fifth of the section's time, from "
                + Math.min(shortestDwellS, longestDwellS) + " s.");
    }

    private void measure(Itinerary trip) {
        List<Visit> calls = trip.calls();
        List<Section> way = sectionsOf(trip);
        for (int i = 0; i < way.size(); i++) {
            Section section = way.get(i);
            Visit to = calls.get(i + 1);
            section.runningS.add(to.arrivalS - calls.get(i).departureS);
            section.dwellsS.add(to.departureS - to.arrivalS);
            section.leadsOn |= to.out != null;
            if (section.neighbours.isEmpty()) {
                section.neighbours.addAll(way.subList(Math.max(0, i - 1), Math.min(way.size(), i + 2)));
            }
        }
    }

    private List<Section> sectionsOf(Itinerary trip) {
        List<Section> way = new ArrayList<>();
        List<Track> links = new ArrayList<>();
        for (Visit visit : trip.visits.subList(1, trip.visits.size())) {
            links.add(requireNonNull(visit.in));
            if (visit.calls()) {
                way.add(sections.computeIfAbsent(List.copyOf(links), Section::new));
                links.clear();
            }
        }
        return way;
    }

    /** Returns whether the dwell of a train that goes on had to be assumed. */
    private boolean settle(Section section, int resolutionS) {
        int givenS = sorted(section.dwellsS.stream()).get(section.dwellsS.size() / 2);
        int typicalS = sorted(section.runningS.stream()).get(section.runningS.size() / 2);
        boolean assumed = givenS < shortestDwellS;
        section.dwellS =
                Math.min(longestDwellS, assumed ? Math.max(shortestDwellS, (int) (DWELL_SHARE * typicalS)) : givenS);
        // What the feed's dwell lacks has to come out of the running time.
        List<Integer> allowedS = sorted(IntStream.range(0, section.runningS.size())
                .mapToObj(trip -> section.runningS.get(trip)
                        - (section.leadsOn ? Math.max(0, section.dwellS - section.dwellsS.get(trip)) : 0)));
        double meanS = allowedS.stream().mapToLong(Integer::longValue).sum() / (double) allowedS.size();
        section.allowedS = Math.min(meanS, allowedS.get(allowedS.size() / QUICKEST_PART) + resolutionS / 2.0);
        return assumed && section.leadsOn;
    }

    private static List<Integer> sorted(Stream<Integer> values) {
        return values.sorted().toList();
    }

    /** Rounding may have taken time from a section and given it to a neighbour, but not from all of them together. */
    private int speedKmh(Section section, int resolutionS, Pace pace) {
        int aloneKmh =
                pace.speedKmh(List.of(distanceM(section)), RUNNING_SHARE * (section.allowedS + resolutionS / 2.0));
        double togetherS =
                section.neighbours.stream().mapToDouble(each -> each.allowedS).sum();
        int togetherKmh =
                pace.speedKmh(section.neighbours.stream().map(this::distanceM).toList(), RUNNING_SHARE * togetherS);
        int mostKmh =
                pace.speedKmh(List.of(distanceM(section)), RUNNING_SHARE * (section.allowedS - resolutionS / 2.0));
        return Math.max(aloneKmh, Math.min(togetherKmh, mostKmh));
    }

    private double distanceM(Section section) {
        return section.links.stream()
                .mapToDouble(link -> Math.max(shortestLinkM, link.distanceM))
                .sum();
    }

    /** One for each call. */
    List<Integer> dwellsS(Itinerary trip) {
        return Stream.concat(Stream.of(longestDwellS), sectionsOf(trip).stream().map(section -> section.dwellS))
                .toList();
    }

    int topSpeedKmh() {
        return sections.keySet().stream()
                .flatMap(List::stream)
                .mapToInt(link -> link.speedKmh)
                .max()
                .orElseThrow();
    }
}
