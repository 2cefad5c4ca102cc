package org.railfabric.chaos.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;

/** Where the timetable puts each train, which is near enough to aim at it. */
final class Whereabouts {
    private final Scenario scenario;
    private final Map<String, List<Trip>> tripsByTrain;

    Whereabouts(Scenario scenario) {
        this.scenario = scenario;
        this.tripsByTrain = scenario.trips().stream().collect(Collectors.groupingBy(trip -> nameOf(trip.train())));
    }

    /** Some train at some time before {@code untilUs}, or before the first has got far. Empty if no trip runs. */
    Optional<Spot> any(long untilUs, Draws draws) {
        List<Trip> all = scenario.trips();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        long begun = all.stream().filter(trip -> trip.departureUs() < untilUs).count();
        Trip trip = all.get(draws.whole(0, (int) Math.max(0, begun - 1)));
        long fromUs = trip.entersService() ? trip.wakeUs() : trip.departureUs();
        long leavesUs = trip.next() == Trip.NONE
                ? trip.arrivalUs()
                : scenario.railway().timetable().trip(trip.next()).departureUs();
        double toUs = (double) Math.min(leavesUs, begun == 0 ? scenario.durationUs() : untilUs);
        return Optional.of(on(trip, (long) draws.between((double) fromUs, toUs), draws));
    }

    /** Empty if that is no train with a trip in the run. */
    Optional<Spot> of(String train, long timeUs, Draws draws) {
        return tripsByTrain.getOrDefault(train, List.of()).stream()
                .reduce((earlier, later) -> later.departureUs() <= timeUs ? later : earlier)
                .map(trip -> on(trip, timeUs, draws));
    }

    private Spot on(Trip trip, long timeUs, Draws draws) {
        StoppingPattern pattern = trip.pattern();
        long sinceUs = timeUs - trip.departureUs();
        int call = 0;
        while (call < pattern.calls().size() - 1 && pattern.calls().get(call).departureUs() < sinceUs) {
            call++;
        }
        StoppingPattern.Call next = pattern.calls().get(call);
        Route route = pattern.routeTo(call);
        double atM = next.stop().atM();
        if (call > 0 && sinceUs < next.arrivalUs()) {
            long leftUs = pattern.calls().get(call - 1).departureUs();
            double toGo = (double) (next.arrivalUs() - sinceUs) / (double) (next.arrivalUs() - leftUs);
            atM -= toGo * (atM - pattern.stop(stageTo(pattern, call), call - 1).atM());
        }
        int leg = route.legIndexAt(atM);
        Edge edge = route.leg(leg).edge();
        double chainageM = edge.chainageM(route.leg(leg).offsetM(atM - route.startM(leg)));
        Network.Line line = scenario.network().lines().get(trip.line());
        return new Spot(
                timeUs,
                nameOf(trip.train()),
                nameOf(edge.zone()),
                next.stop().platform().station(),
                accessPointAt(edge, chainageM),
                line.name(),
                line.corridor() == Network.Line.NO_POSITIONS ? Double.NaN : chainageM,
                switchIn(edge.zone(), draws),
                Moment.ANY);
    }

    private static int stageTo(StoppingPattern pattern, int call) {
        return (int) pattern.stages().stream()
                .filter(stage -> stage.lastCall() < call)
                .count();
    }

    private String accessPointAt(Edge edge, double chainageM) {
        Network.Coverage coverage = scenario.network().coverageOf(edge);
        int nearest = IntStream.range(0, coverage.corridor().accessPoints())
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> Math.abs(coverage.corridor().accessPointM(index) - chainageM)))
                .orElseThrow();
        return nameOf(coverage.firstAccessPoint() + nearest);
    }

    /** Any other, if that zone has none. */
    private String switchIn(int zone, Draws draws) {
        List<Switch> all = scenario.railway().atlas().switches();
        List<Switch> own = all.stream().filter(each -> each.zone() == zone).toList();
        return all.isEmpty() ? "" : draws.oneOf(own.isEmpty() ? all : own).name();
    }

    private String nameOf(int address) {
        return scenario.roster().get(address).name();
    }
}
