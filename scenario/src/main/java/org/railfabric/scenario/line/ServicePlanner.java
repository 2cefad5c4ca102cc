package org.railfabric.scenario.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Words;

/** Makes the timetable: trips at an even headway from both ends, and the trains that work them. */
final class ServicePlanner {
    private static final int MAX_TRIPS = 2_000_000;

    /** For ATS to learn that a train has changed ends, and to ask for its route. */
    private static final long ROUTE_SETTING_US = 8 * Time.SECOND_US;

    /** A trip whose successor is not known yet. */
    private static final class Draft {
        final int id;
        final String name;
        final StoppingPattern pattern;
        final long departureUs;
        int train;
        boolean entersService;
        int next = Trip.NONE;

        Draft(int id, String name, StoppingPattern pattern, long departureUs) {
            this.id = id;
            this.name = name;
            this.pattern = pattern;
            this.departureUs = departureUs;
        }

        Trip toTrip() {
            return new Trip(id, name, pattern, departureUs, train, entersService, next);
        }
    }

    private final Atlas atlas;
    private final TrainType train;
    private final Signalling design;
    private final Service service;
    private final long durationUs;
    private final Roster roster;
    private final List<StoppingPattern> patterns = new ArrayList<>();
    private final List<Draft> drafts = new ArrayList<>();

    ServicePlanner(Atlas atlas, TrainType train, Signalling design, Service service, long durationUs, Roster roster) {
        this.atlas = atlas;
        this.train = train;
        this.design = design;
        this.service = service;
        this.durationUs = durationUs;
        this.roster = roster;
    }

    /** @param times of the up and the down route */
    void plan(int lineIndex, Network.Line line, List<RunningTimes> times) {
        List<StoppingPattern> both = List.of(pattern(line, 0, times.get(0)), pattern(line, 1, times.get(1)));
        List<Long> turnaroundsUs =
                List.of(turnaroundUs(times.get(1), times.get(0)), turnaroundUs(times.get(0), times.get(1)));
        // Trains go on turning back until the end, for trips that lie just past it.
        long horizonUs = durationUs + (service.turnback() ? Collections.max(turnaroundsUs) + service.headwayUs() : 0);
        List<Deque<Draft>> arrivals = List.of(new ArrayDeque<>(), new ArrayDeque<>());
        int fleet = 0;
        for (int number = 0; number < service.trips() && number * service.headwayUs() < horizonUs; number++) {
            for (int side = 0; side < 2; side++) {
                String name = line.name() + (side == 0 ? "-up-" : "-down-") + (number + 1);
                Draft trip = new Draft(drafts.size(), name, both.get(side), number * service.headwayUs());
                Draft before = arrivals.get(side).peek();
                if (before != null && before.toTrip().arrivalUs() + turnaroundsUs.get(side) <= trip.departureUs) {
                    arrivals.get(side).remove().next = trip.id;
                    trip.train = before.train;
                } else if (trip.departureUs < durationUs) {
                    trip.entersService = true;
                    int home =
                            line.stations().get(fleet % line.stations().size()).zone();
                    trip.train = roster.addNumbered(
                            Roster.Kind.TRAIN,
                            line.name(),
                            lineIndex,
                            fleet++,
                            home,
                            trip.toTrip().wakeUs());
                } else {
                    continue;
                }
                add(trip);
                if (service.turnback()) {
                    arrivals.get(1 - side).add(trip);
                }
            }
        }
        requireRoomFor(fleet, line);
    }

    private void add(Draft trip) {
        if (drafts.size() == MAX_TRIPS) {
            throw service.headwayPlace()
                    .error("this makes more than " + Words.count(MAX_TRIPS, "trip")
                            + "; lengthen it, or shorten the duration");
        }
        drafts.add(trip);
    }

    private StoppingPattern pattern(Network.Line line, int side, RunningTimes times) {
        Route route = atlas.route(line.routes().get(side));
        List<StoppingPattern.Call> calls =
                new ArrayList<>(List.of(new StoppingPattern.Call(route.stops().get(0), 0, 0)));
        for (long fastestUs : times.sectionsUs()) {
            long runningUs = Time.roundUp(Math.round(fastestUs * (1 + service.slack())), Time.SECOND_US);
            long arrivalUs = calls.get(calls.size() - 1).departureUs() + runningUs;
            calls.add(new StoppingPattern.Call(
                    route.stops().get(calls.size()), arrivalUs, arrivalUs + service.dwellUs()));
        }
        patterns.add(new StoppingPattern(
                patterns.size(), route, atlas.route(line.routes().get(1 - side)), calls, service.dwellUs()));
        return patterns.get(patterns.size() - 1);
    }

    /** From arriving at a terminus to being ready to leave it the other way. */
    private long turnaroundUs(RunningTimes arriving, RunningTimes leaving) {
        long inSidingUs = Timetable.CHANGE_ENDS_US + ROUTE_SETTING_US + design.switchThrowUs();
        return 2 * service.dwellUs() + arriving.toSidingUs() + inSidingUs + leaving.fromSidingUs();
    }

    /** Trains that turn back form a ring, and a full ring never moves again. */
    private void requireRoomFor(int fleet, Network.Line line) {
        double lineM = line.stations().get(line.stations().size() - 1).chainageM()
                - line.stations().get(0).chainageM();
        double eachM = train.lengthM()
                + design.protectionM()
                + design.rollbackM()
                + 3 * design.odometryError() * Balises.MAX_SPACING_M;
        // Each track goes on for a train's length past both termini. One siding is counted, and one kept free.
        int room = 2 * (int) ((lineM + 2 * train.lengthM()) / eachM) + 1;
        if (service.turnback() && fleet > room) {
            throw service.headwayPlace()
                    .error("this needs " + fleet + " trains on " + line.name() + ", which has room for " + room
                            + " to keep moving; lengthen it");
        }
    }

    Timetable timetable() {
        return new Timetable(patterns, drafts.stream().map(Draft::toTrip).toList());
    }
}
