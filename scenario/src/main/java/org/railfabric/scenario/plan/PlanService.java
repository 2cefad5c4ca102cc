package org.railfabric.scenario.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.StoppingPattern.Call;
import org.railfabric.railway.timetable.StoppingPattern.Stage;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.TimetableDraft;
import org.railfabric.scenario.layout.TimetableDraft.Onward;
import org.railfabric.scenario.layout.TimetableDraft.Regular;
import org.railfabric.scenario.layout.TimetableDraft.Turn;
import org.railfabric.scenario.layout.Trials;
import org.railfabric.scenario.plan.TrackPlan.Journey;
import org.railfabric.scenario.plan.TrackPlan.Way;

/** Makes a plan's timetable from its routes' headways and its listed trips. */
final class PlanService {
    /** A train that is no later than this keeps its times, as far as a timetable in minutes can tell. */
    private static final long TOLERANCE_US = 30 * Time.SECOND_US;

    /** So that a train from a siding is not late for the least hindrance. */
    private static final long SIDING_MARGIN_US = 15 * Time.SECOND_US;

    private final TrackPlan plan;
    private final PlanRoutes routes;
    private final Brief brief;
    private final Trials trials;
    private final TimetableDraft draft;
    private final Map<String, List<Long>> fastestByRouteUs = new HashMap<>();
    private final Map<String, StoppingPattern> patterns = new HashMap<>();
    private final Map<String, String> tooSlow = new LinkedHashMap<>();

    private PlanService(TrackPlan plan, PlanRoutes routes, Atlas atlas, Brief brief) {
        this.plan = plan;
        this.routes = routes;
        this.brief = brief;
        this.trials = new Trials(atlas, brief);
        this.draft = new TimetableDraft(brief.durationUs());
    }

    static TimetableDraft draft(TrackPlan plan, PlanRoutes routes, Atlas atlas, Brief brief) {
        PlanService service = new PlanService(plan, routes, atlas, brief);
        plan.routes.all().forEach(way -> service.fastestByRouteUs.put(way.name(), service.trySections(way)));
        service.addRegular();
        service.addListed();
        brief.remarks().clashes().addAll(service.tooSlow.values());
        return service.draft;
    }

    private List<Long> trySections(Way way) {
        PlanRoutes.Laid laid = routes.of(way);
        List<Long> fastestUs = new ArrayList<>();
        for (Stage stage : laid.stages()) {
            trials.checkGradients(stage.route(), way.name(), way.place());
            for (int call = stage.firstCall(); call < stage.lastCall(); call++) {
                Route.Stop from =
                        call == stage.firstCall() ? stage.start() : laid.stops().get(call);
                trials.requireStart(stage.route(), from, way.calls().get(call).place());
                fastestUs.add(trials.sectionUs(
                        stage.route(),
                        from,
                        laid.stops().get(call + 1),
                        way.calls().get(call + 1).place()));
            }
        }
        return fastestUs;
    }

    private void addRegular() {
        List<Way> ways =
                plan.routes.all().stream().filter(way -> way.interval() != null).toList();
        List<Regular> services = new ArrayList<>();
        Map<Integer, Onward> onward = new HashMap<>();
        for (Way way : ways) {
            TrackPlan.Interval interval = requireNonNull(way.interval());
            if (!interval.then().isEmpty() && brief.service().turnback()) {
                Way next = plan.routes.get(interval.then(), interval.thenPlace());
                if (next.interval() == null) {
                    throw interval.thenPlace()
                            .error(next.name() + " has no headway; give it one, or use 'then' on listed trips");
                }
                onward.put(services.size(), new Onward(ways.indexOf(next), turn(way, next, interval.thenPlace())));
            }
            services.add(new Regular(
                    way.name(),
                    way.line(),
                    fastestPattern(way),
                    interval.firstUs(),
                    interval.headwayUs(),
                    interval.trips(),
                    interval.place()));
        }
        draft.addRegular(services, onward);
    }

    private void addListed() {
        Map<String, TimetableDraft.Entry> entries = new HashMap<>();
        for (Journey trip : plan.trips.all()) {
            StoppingPattern pattern = trip.arrivalsUs().isEmpty() ? fastestPattern(trip.route()) : timedPattern(trip);
            entries.put(
                    trip.name(),
                    draft.add(
                            trip.name(),
                            trip.route().line(),
                            pattern,
                            trip.departuresUs().get(0)));
        }
        Map<String, String> workedAfter = new HashMap<>();
        for (Journey trip : plan.trips.all()) {
            if (trip.then().isEmpty() || !brief.service().turnback()) {
                continue;
            }
            Journey next = plan.trips.get(trip.then(), trip.thenPlace());
            TimetableDraft.Entry entry = requireNonNull(entries.get(trip.name()));
            String rival = workedAfter.put(next.name(), trip.name());
            if (rival != null) {
                throw trip.thenPlace().error("the train of " + rival + " already goes on to " + next.name());
            }
            long layoverUs = next.departuresUs().get(0) - entry.arrivalUs();
            if (layoverUs < 0
                    || next.departuresUs().get(0) <= trip.departuresUs().get(0)) {
                throw trip.thenPlace()
                        .error(next.name() + " leaves before this trip has arrived, at "
                                + Words.clock(entry.arrivalUs()));
            }
            Turn turn = turn(trip.route(), next.route(), trip.thenPlace());
            String platform = next.route().calls().get(0).thing().name();
            noteIfTooSlow("turning back at " + platform, trip, turn.leastUs() - layoverUs, turn.leastUs(), layoverUs);
            TimetableDraft.link(entry, requireNonNull(entries.get(next.name())), turn);
        }
    }

    private Turn turn(Way arriving, Way leaving, Place place) {
        if (routes.turnsAtPlatform(arriving, leaving)) {
            return trials.turnAtPlatform(fastestPattern(leaving));
        }
        Turn turn = trials.turnInSiding(fastestPattern(arriving), fastestPattern(leaving), place);
        return new Turn(turn.ending(), turn.leastUs(), turn.approachUs() + SIDING_MARGIN_US);
    }

    private StoppingPattern fastestPattern(Way way) {
        return patterns.computeIfAbsent(way.name(), key -> {
            List<Call> calls = new ArrayList<>(List.of(call(way, 0, 0, 0)));
            for (long fastestUs : fastestUs(way)) {
                long arrivalUs = calls.get(calls.size() - 1).departureUs() + trials.plannedUs(fastestUs);
                calls.add(call(way, calls.size(), arrivalUs, arrivalUs + leastStayUs(way, calls.size())));
            }
            return draft.pattern(routes.of(way).stages(), calls);
        });
    }

    private StoppingPattern timedPattern(Journey trip) {
        Way way = trip.route();
        long startUs = trip.departuresUs().get(0);
        List<Call> calls = new ArrayList<>(List.of(call(way, 0, 0, 0)));
        long leavesUs = 0;
        for (int call = 1; call < way.calls().size(); call++) {
            long arrivalUs = trip.arrivalsUs().get(call - 1) - startUs;
            long departureUs = call < trip.departuresUs().size()
                    ? trip.departuresUs().get(call) - startUs
                    : arrivalUs + way.dwellsUs().get(call);
            long fastestUs = fastestUs(way).get(call - 1);
            long allowedUs = arrivalUs - calls.get(call - 1).departureUs();
            if (fastestUs > allowedUs) {
                String section = "from " + way.calls().get(call - 1).thing().name() + " to "
                        + way.calls().get(call).thing().name();
                noteIfTooSlow(section, trip, leavesUs + fastestUs - arrivalUs, fastestUs, allowedUs);
            }
            leavesUs = Math.max(departureUs, leavesUs + fastestUs + leastStayUs(way, call));
            calls.add(call(way, call, arrivalUs, departureUs));
        }
        String key = calls.stream()
                .map(call -> call.arrivalUs() + " " + call.departureUs())
                .collect(Collectors.joining(" ", "", " " + way.name()));
        return patterns.computeIfAbsent(
                key, unused -> draft.pattern(routes.of(way).stages(), calls));
    }

    private void noteIfTooSlow(String where, Journey trip, long lateUs, long neededUs, long allowedUs) {
        if (lateUs > TOLERANCE_US && trip.departuresUs().get(0) < brief.durationUs()) {
            tooSlow.putIfAbsent(
                    where,
                    where + ": the train needs " + Words.seconds(Math.ceil(Time.seconds(neededUs))) + ", and "
                            + trip.name() + " allows " + Words.seconds(Time.seconds(allowedUs)));
        }
    }

    private long leastStayUs(Way way, int call) {
        boolean changesRoute = routes.of(way).stages().stream().anyMatch(stage -> stage.firstCall() == call);
        return way.dwellsUs().get(call) + (changesRoute ? Timetable.CHANGE_ENDS_US : 0);
    }

    private Call call(Way way, int call, long arrivalUs, long departureUs) {
        return new Call(
                routes.of(way).stops().get(call),
                arrivalUs,
                departureUs,
                way.dwellsUs().get(call),
                call == 0 ? 0 : fastestUs(way).get(call - 1));
    }

    private List<Long> fastestUs(Way way) {
        return requireNonNull(fastestByRouteUs.get(way.name()));
    }
}
