package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.planning.TrialRun;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;

/**
 * How long the fastest runs along one route take. Making them also shows whether the train can work the route at all.
 *
 * @param sectionsUs from each station to the next
 * @param fromSidingUs to the first station
 * @param toSidingUs from the last
 */
record RunningTimes(List<Long> sectionsUs, long fromSidingUs, long toSidingUs) {
    /** The least that traction or brakes must have left once they have matched the gradient. */
    private static final double SPARE_MS2 = 0.02;

    static RunningTimes of(
            Atlas atlas, TrainType train, Signalling design, Route route, LinePlan plan, List<String> warnings) {
        requireBrakes(train, route, plan);
        List<Route.Stop> stops = route.stops();
        stops.forEach(stop -> requireStart(train, route, stop, plan));
        // No train can count on the siding being set for it before it has stopped at the terminus.
        double lastSwitchM = route.passages().get(route.passages().size() - 1).fromM();
        Route.Stop goal = stops.get(0);
        try {
            double sidingM = Timetable.bufferClearanceM(design) + train.lengthM();
            long fromSidingUs = new TrialRun(atlas, train, design, route, sidingM).runTo(goal.atM(), lastSwitchM);
            TrialRun run = new TrialRun(atlas, train, design, route, goal.atM());
            List<Long> sectionsUs = new ArrayList<>();
            for (Route.Stop stop : stops.subList(1, stops.size())) {
                goal = stop;
                sectionsUs.add(run.runTo(stop.atM(), lastSwitchM));
            }
            long toSidingUs = run.runTo(Timetable.turnbackM(route, design), route.lengthM());
            warnOfSteepestClimb(train, route, plan, warnings);
            return new RunningTimes(sectionsUs, fromSidingUs, toSidingUs);
        } catch (TrialRun.Stuck stuck) {
            throw placeOf(goal, plan)
                    .error("a train on " + trackOf(route, goal.atM()) + " comes to a stand at "
                            + Words.length(stuck.chainageM()) + ", near "
                            + goal.platform().station()
                            + ", and cannot go on. If it is too weak for the climb, raise train.max_force;"
                            + " if its brakes need more room, raise signalling.protection");
        }
    }

    private static void requireBrakes(TrainType train, Route route, LinePlan plan) {
        double neededMs2 = TrainType.GRAVITY_MS2 * route.steepestDescent() + 5 * SPARE_MS2;
        if (train.emergencyBrakeMs2() < neededMs2) {
            throw plan.place.error(plan.name + " falls at " + Words.gradient(route.steepestDescent())
                    + ", where the emergency brake could not stop a train; train.emergency_brake must be at least "
                    + Words.number(neededMs2 + 0.005, 2) + "m/s2");
        }
    }

    private static void requireStart(TrainType train, Route route, Route.Stop stop, LinePlan plan) {
        double gradient = route.slopes().gradientUnder(stop.atM(), train.lengthM());
        if (train.maxForceN() < startingForceN(train, gradient)) {
            throw placeOf(stop, plan)
                    .error("the train is too weak to start from "
                            + stop.platform().station() + " on " + trackOf(route, stop.atM())
                            + ", where it stands on a climb of " + Words.gradient(gradient) + ": that needs "
                            + Words.number(startingForceN(train, gradient) / 1000 + 0.5, 0)
                            + " kN, and train.max_force is "
                            + Words.number(train.maxForceN() / 1000, 0) + " kN");
        }
    }

    private static void warnOfSteepestClimb(TrainType train, Route route, LinePlan plan, List<String> warnings) {
        Profile gradients = route.slopes().gradients();
        for (int step = 0; step < gradients.steps(); step++) {
            // The mean gradient under a train peaks with one of its ends on a change of gradient.
            for (double frontM : List.of(gradients.startM(step), gradients.startM(step) + train.lengthM())) {
                double gradient = route.slopes().gradientUnder(frontM, train.lengthM());
                if (train.maxForceN() < startingForceN(train, gradient)) {
                    warnings.add(
                            plan.place.describe("a train that is stopped on the climb of " + Words.gradient(gradient)
                                    + " on " + trackOf(route, frontM) + " is too weak to start again"));
                    return;
                }
            }
        }
    }

    private static double startingForceN(TrainType train, double gradient) {
        return train.massKg() * (TrainType.GRAVITY_MS2 * gradient + train.resistanceMs2(0) + SPARE_MS2);
    }

    private static String trackOf(Route route, double atM) {
        return route.leg(route.legIndexAt(atM)).edge().siting().track();
    }

    private static Place placeOf(Route.Stop stop, LinePlan plan) {
        return plan.stops.stream()
                .filter(each -> each.name().equals(stop.platform().station()))
                .findFirst()
                .orElseThrow()
                .place();
    }
}
