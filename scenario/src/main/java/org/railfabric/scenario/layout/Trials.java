package org.railfabric.scenario.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.planning.TrialRun;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;

/** Runs each type of train over the track alone. That shows whether it can work the track at all, and the slowest sets the times. */
public final class Trials {
    /** The least that traction or brakes must have left once they have matched the gradient. */
    private static final double SPARE_MS2 = 0.02;

    /** For ATS to learn that a train has changed ends, and to ask for its route. */
    private static final long ROUTE_SETTING_US = 8 * Time.SECOND_US;

    /** Trips that run between the same two places, by a way of the same length, take the same time. */
    private record Run(int fromLeg, double fromM, int toLeg, double toM, long lengthMm) {}

    private final Atlas atlas;
    private final List<TrainType> types;
    private final Signalling design;
    private final Brief brief;
    private final Map<Run, Long> timesUs = new HashMap<>();

    public Trials(Atlas atlas, Brief brief) {
        this.atlas = atlas;
        this.types = brief.types();
        this.design = brief.design();
        this.brief = brief;
    }

    /** From one of a route's stops to a later one. A failure is blamed on the place where that stop was written. */
    public long sectionUs(Route route, Route.Stop from, Route.Stop to, Place place) {
        return runUs(route, from.atM(), to.atM(), to.platform().station(), place);
    }

    private long runUs(Route route, double fromM, double toM, String near, Place place) {
        int first = route.legIndexAt(fromM);
        int last = route.legIndexAt(toM);
        Run run = new Run(
                route.leg(first).id(),
                Math.rint(fromM - route.startM(first)),
                route.leg(last).id(),
                Math.rint(toM - route.startM(last)),
                Math.round(1000 * (toM - fromM)));
        return timesUs.computeIfAbsent(run, key -> {
            try {
                long slowestUs = 0;
                for (TrainType train : types) {
                    slowestUs = Math.max(
                            slowestUs,
                            new TrialRun(atlas, train, design, route, fromM)
                                    .runTo(toM, design.dangerBeyondM(route, toM)));
                }
                return slowestUs;
            } catch (TrialRun.Stuck stuck) {
                throw place.error("a train on " + stuck.track() + " comes to a stand at "
                        + Words.length(stuck.positionM()) + ", near " + near
                        + ", and cannot go on. If it is too weak for the climb, raise train.max_force;"
                        + " if its brakes need more room, raise signalling.protection");
            }
        });
    }

    /** The fastest time with the service's slack, in whole seconds. */
    public long plannedUs(long fastestUs) {
        return Time.roundUp(Math.round((double) fastestUs * (1 + brief.service().slack())), Time.SECOND_US);
    }

    /** By way of the end of the first pattern's route. */
    public TimetableDraft.Turn turnInSiding(StoppingPattern arriving, StoppingPattern leaving, Place place) {
        Route in = arriving.lastStage().route();
        Route out = leaving.firstStage().route();
        Route.Stop terminus = arriving.terminus().stop();
        Route.Stop origin = leaving.origin().stop();
        double sidingM = Timetable.turnbackM(in, design);
        long toSidingUs = runUs(in, terminus.atM(), sidingM, terminus.platform().station(), place);
        long fromSidingUs = runUs(
                out,
                out.frontAfterChange(
                        in,
                        sidingM,
                        types.stream().mapToDouble(TrainType::lengthM).min().orElseThrow()),
                origin.atM(),
                origin.platform().station(),
                place);
        long approachUs = ROUTE_SETTING_US
                + design.switchThrowUs()
                + fromSidingUs
                + leaving.origin().dwellUs();
        long leastUs = arriving.terminus().dwellUs() + toSidingUs + Timetable.CHANGE_ENDS_US + approachUs;
        return new TimetableDraft.Turn(Ending.IN_SIDING, leastUs, approachUs);
    }

    public TimetableDraft.Turn turnAtPlatform(StoppingPattern leaving) {
        return new TimetableDraft.Turn(
                Ending.AT_PLATFORM, Timetable.CHANGE_ENDS_US + leaving.origin().dwellUs(), 0);
    }

    /** Refuses a descent that the brakes cannot hold, and warns of a climb that a stopped train cannot start on. */
    public void checkGradients(Route route, String name, Place place) {
        types.forEach(train -> checkGradients(train, route, name, place));
    }

    private void checkGradients(TrainType train, Route route, String name, Place place) {
        double neededMs2 = TrainType.GRAVITY_MS2 * route.steepestDescent() + 5 * SPARE_MS2;
        if (train.emergencyBrakeMs2() < neededMs2) {
            throw place.error(name + " falls at " + Words.gradient(route.steepestDescent())
                    + ", where the emergency brake could not stop a train; train.emergency_brake must be at least "
                    + Words.number(neededMs2 + 0.005, 2) + "m/s2");
        }
        Profile gradients = route.slopes().gradients();
        for (int step = 0; step < gradients.steps(); step++) {
            // The mean gradient under a train peaks with one of its ends on a change of gradient.
            for (double frontM : List.of(gradients.startM(step), gradients.startM(step) + train.lengthM())) {
                double gradient = route.slopes().gradientUnder(frontM, train.lengthM());
                if (train.maxForceN() < startingForceN(train, gradient)) {
                    brief.remarks()
                            .warnings()
                            .add(place.describe("a train that is stopped on the climb of " + Words.gradient(gradient)
                                    + " on " + trackOf(route, frontM) + " is too weak to start again"));
                    return;
                }
            }
        }
    }

    public void requireStart(Route route, Route.Stop stop, Place place) {
        types.forEach(train -> requireStart(train, route, stop, place));
    }

    private static void requireStart(TrainType train, Route route, Route.Stop stop, Place place) {
        double gradient = route.slopes().gradientUnder(stop.atM(), train.lengthM());
        if (train.maxForceN() < startingForceN(train, gradient)) {
            throw place.error("the train is too weak to start from "
                    + stop.platform().station() + " on " + trackOf(route, stop.atM())
                    + ", where it stands on a climb of " + Words.gradient(gradient) + ": that needs "
                    + Words.number(startingForceN(train, gradient) / 1000 + 0.5, 0) + " kN, and train.max_force is "
                    + Words.number(train.maxForceN() / 1000, 0) + " kN");
        }
    }

    private static double startingForceN(TrainType train, double gradient) {
        return train.massKg() * (TrainType.GRAVITY_MS2 * gradient + train.resistanceMs2(0) + SPARE_MS2);
    }

    private static String trackOf(Route route, double atM) {
        return route.legAt(atM).edge().siting().track();
    }
}
