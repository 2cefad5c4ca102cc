package org.railfabric.scenario.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern.Stage;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.plan.TrackPlan.Journey;
import org.railfabric.scenario.plan.TrackPlan.Way;

/** A plan's routes as stages on an atlas, and how trains get from the end of one to the start of another. */
final class PlanRoutes {
    /** A route's stages, and the stop of each call on the stage that arrives there. */
    record Laid(List<Stage> stages, List<Route.Stop> stops) {
        Stage last() {
            return stages.get(stages.size() - 1);
        }
    }

    private final TrackPlan plan;
    private final Brief brief;
    private final Stands rules;
    private final Map<String, Laid> byName = new HashMap<>();
    private final Map<Stands.Stand, Place> stands = new LinkedHashMap<>();

    /** The atlas has a route for each part, in order. */
    PlanRoutes(TrackPlan plan, List<List<Course.Part>> parts, Atlas atlas, Brief brief) {
        this.plan = plan;
        this.brief = brief;
        this.rules = new Stands(brief);
        Iterator<Route> routes = atlas.routes().iterator();
        for (int index = 0; index < parts.size(); index++) {
            Way way = plan.routes.all().get(index);
            byName.put(way.name(), lay(way, parts.get(index), routes));
        }
        for (Way way : plan.routes.all()) {
            TrackPlan.Interval interval = way.interval();
            if (interval != null && !interval.then().isEmpty()) {
                checkTurn(way, plan.routes.get(interval.then(), interval.thenPlace()), interval.thenPlace());
            }
        }
        for (Journey trip : plan.trips.all()) {
            if (!trip.then().isEmpty()) {
                checkTurn(
                        trip.route(),
                        plan.trips.get(trip.then(), trip.thenPlace()).route(),
                        trip.thenPlace());
            }
        }
    }

    private Laid lay(Way way, List<Course.Part> parts, Iterator<Route> routes) {
        List<Stage> stages = new ArrayList<>();
        List<Route.Stop> stops = new ArrayList<>();
        for (Course.Part part : parts) {
            Route route = routes.next();
            Route.Stop start = stopOf(way, part.firstCall(), route);
            stages.add(new Stage(route, start, part.firstCall(), part.lastCall()));
            IntStream.rangeClosed(stops.size(), part.lastCall()).forEach(call -> stops.add(stopOf(way, call, route)));
            boolean origin = part.firstCall() == 0;
            Route.Stop end = stops.get(part.lastCall());
            note(
                    origin ? rules.arriving(route, start.atM()) : rules.leaving(route, start.atM()),
                    "sets off from " + start.platform().name(),
                    way.calls().get(part.firstCall()).place());
            String ends = part.lastCall() == way.calls().size() - 1 ? "ends its trip at " : "turns or comes round at ";
            note(
                    rules.arriving(route, end.atM()),
                    ends + end.platform().name(),
                    way.calls().get(part.lastCall()).place());
        }
        return new Laid(stages, stops);
    }

    private static Route.Stop stopOf(Way way, int call, Route route) {
        String name = way.calls().get(call).thing().name();
        return route.stops().stream()
                .filter(stop -> stop.platform().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void note(Stands.Stand stand, String what, Place place) {
        stands.putIfAbsent(Stands.requireClear(stand, what, place), place);
    }

    boolean turnsAtPlatform(Way arriving, Way leaving) {
        return arriving.calls()
                .get(arriving.calls().size() - 1)
                .thing()
                .equals(leaving.calls().get(0).thing());
    }

    private void checkTurn(Way arriving, Way leaving, Place place) {
        if (turnsAtPlatform(arriving, leaving)) {
            return;
        }
        Route in = of(arriving).last().route();
        Stage out = of(leaving).stages().get(0);
        double sidingM = Timetable.turnbackM(in, brief.design());
        double startM = out.route().frontAfterChange(in, sidingM, brief.train().lengthM());
        List<Route.Stop> stops = of(arriving).stops();
        if (sidingM <= stops.get(stops.size() - 1).atM()
                || Double.isNaN(startM)
                || startM >= out.start().atM()) {
            throw place.error(
                    "a train cannot get from " + arriving.name() + " to " + leaving.name()
                            + ". The second must start at the platform where the first ends, or in a siding that the first goes on to and a train fits in");
        }
        String what = "turns back on " + in.legAt(sidingM).edge().siting().track();
        note(rules.arriving(in, sidingM), what, place);
        note(rules.leaving(out.route(), startM), what, place);
    }

    Laid of(Way way) {
        return requireNonNull(byName.get(way.name()));
    }

    /** Two zones whose border a train could not work with, if there are any; and why. */
    record Misfit(int zone, int otherZone, String why, Place place) {}

    Optional<Misfit> misfit() {
        return Stream.concat(
                        stands.entrySet().stream().flatMap(stand -> acrossBorder(stand.getKey(), stand.getValue())),
                        plan.routes.all().stream()
                                .flatMap(way ->
                                        of(way).stages().stream().flatMap(stage -> shortSpans(stage.route(), way))))
                .findFirst();
    }

    private static Stream<Misfit> acrossBorder(Stands.Stand stand, Place place) {
        List<Route.Span> spans = stand.route().spans();
        int span = stand.route().spanIndexAt(stand.fromM());
        return stand.toM() <= spans.get(span).toM()
                ? Stream.empty()
                : Stream.of(new Misfit(
                        spans.get(span).zone(),
                        spans.get(span + 1).zone(),
                        "a train that starts, ends or turns here must be clear of it",
                        place));
    }

    /** A zone hands a train on only once it has all of it. */
    private Stream<Misfit> shortSpans(Route route, Way way) {
        List<Route.Span> spans = route.spans();
        double leastM = brief.design().berthM(brief.train());
        return IntStream.range(1, spans.size() - 1)
                .filter(span -> spans.get(span).toM() - spans.get(span).fromM() < leastM)
                .mapToObj(span -> new Misfit(
                        spans.get(span - 1).zone(),
                        spans.get(span).zone(),
                        "this route must then stay in the second for at least " + Words.length(Math.ceil(leastM)),
                        way.place()));
    }
}
