package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.Service;
import org.railfabric.scenario.layout.TimetableDraft;
import org.railfabric.scenario.layout.TimetableDraft.Onward;
import org.railfabric.scenario.layout.TimetableDraft.Regular;
import org.railfabric.scenario.layout.TimetableDraft.Turn;
import org.railfabric.scenario.layout.Trials;

/** Makes the timetable of lines: trips at an even headway from both ends. */
final class LineService {
    private static final List<String> SIDES = List.of("up", "down");

    private final Atlas atlas;
    private final Brief brief;
    private final Service service;
    private final Trials trials;
    private final TimetableDraft draft;

    /** Generated lines share one alignment, and so one set of trial runs. */
    private final IdentityHashMap<Alignment, List<List<Long>>> sectionsUs = new IdentityHashMap<>();

    private final IdentityHashMap<Alignment, List<Long>> turnaroundsUs = new IdentityHashMap<>();

    LineService(Atlas atlas, Brief brief) {
        this.atlas = atlas;
        this.brief = brief;
        this.service = brief.service();
        this.trials = new Trials(atlas, brief);
        this.draft = new TimetableDraft(brief.durationUs());
    }

    /** @param routes the ids of the up and the down route */
    void plan(int line, LinePlan plan, List<Integer> routes) {
        List<List<Long>> timesUs = sectionsUs.computeIfAbsent(
                plan.alignment,
                alignment -> routes.stream()
                        .map(route -> trySections(atlas.route(route), plan))
                        .toList());
        List<Regular> both = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            StoppingPattern pattern = pattern(atlas.route(routes.get(side)), timesUs.get(side));
            both.add(new Regular(
                    plan.name + "-" + SIDES.get(side),
                    line,
                    pattern,
                    0,
                    service.headwayUs(),
                    service.trips(),
                    service.headwayPlace()));
        }
        List<Long> turnsUs = turnaroundsUs.computeIfAbsent(
                plan.alignment,
                alignment -> List.of(tryTurn(both.get(0), both.get(1), plan), tryTurn(both.get(1), both.get(0), plan)));
        // Nothing passes a terminus, so a train leaves the siding as soon as it can, and waits at the platform.
        IntFunction<Onward> back =
                side -> new Onward(1 - side, new Turn(Ending.IN_SIDING, turnsUs.get(side), Time.NEVER));
        draft.addRegular(both, service.turnback() ? Map.of(0, back.apply(0), 1, back.apply(1)) : Map.of());
    }

    private List<Long> trySections(Route route, LinePlan plan) {
        List<Route.Stop> stops = route.stops();
        trials.checkGradients(route, plan.name, plan.place);
        stops.forEach(stop -> trials.requireStart(route, stop, plan.placeOf(stop)));
        return IntStream.range(1, stops.size())
                .mapToObj(stop ->
                        trials.sectionUs(route, stops.get(stop - 1), stops.get(stop), plan.placeOf(stops.get(stop))))
                .toList();
    }

    private long tryTurn(Regular arriving, Regular leaving, LinePlan plan) {
        return trials.turnInSiding(
                        arriving.pattern(),
                        leaving.pattern(),
                        plan.placeOf(arriving.pattern().terminus().stop()))
                .leastUs();
    }

    private StoppingPattern pattern(Route route, List<Long> fastestUs) {
        List<Route.Stop> stops = route.stops();
        List<StoppingPattern.Call> calls =
                new ArrayList<>(List.of(new StoppingPattern.Call(stops.get(0), 0, 0, service.dwellUs(), 0)));
        for (long sectionUs : fastestUs) {
            long arrivalUs = calls.get(calls.size() - 1).departureUs() + trials.plannedUs(sectionUs);
            calls.add(new StoppingPattern.Call(
                    stops.get(calls.size()), arrivalUs, arrivalUs + service.dwellUs(), service.dwellUs(), sectionUs));
        }
        return draft.pattern(List.of(new StoppingPattern.Stage(route, stops.get(0), 0, stops.size() - 1)), calls);
    }

    TimetableDraft draft() {
        return draft;
    }

    void check(List<LinePlan> plans, Timetable timetable) {
        for (int line = 0; line < plans.size() && service.turnback(); line++) {
            requireRoomFor(
                    timetable.tripsOn(line).stream().filter(Trip::entersService).count(), plans.get(line));
        }
        if (service.trips() > 1 && service.headwayUs() <= service.dwellUs()) {
            brief.remarks()
                    .warnings()
                    .add(service.headwayPlace()
                            .describe("it is no longer than the dwell, so trains will queue and run late"));
        }
    }

    /** Trains that turn back form a ring, and those that it cannot hold would never enter. */
    private void requireRoomFor(long fleet, LinePlan plan) {
        double trainM = brief.train().lengthM();
        Signalling design = brief.design();
        double eachM =
                trainM + design.protectionM() + design.rollbackM() + 3 * design.odometryError() * Balise.MAX_SPACING_M;
        eachM += brief.queuesByBlocks() ? design.sectionM() : 0;
        // Each track goes on for a train's length past both termini. One siding is counted, and one kept free.
        int room = 2 * (int) ((plan.alignment.lengthM() + 2 * trainM) / eachM) + 1;
        if (fleet > room) {
            throw service.headwayPlace()
                    .error("this needs " + fleet + " trains on " + plan.name + ", which has room for " + room
                            + " to keep moving; lengthen it");
        }
    }
}
