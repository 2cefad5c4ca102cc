package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Positions;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.plan.TrackPlan.Mention;
import org.railfabric.scenario.plan.TrackPlan.Piece;
import org.railfabric.scenario.plan.TrackPlan.Quay;
import org.railfabric.scenario.plan.TrackPlan.Way;

/** Follows a plan's route over the track, and cuts it into stages that neither reverse nor use an edge twice. */
final class Course {
    /** A stage, as the ids of its legs and the calls that it runs between. */
    record Part(List<Integer> legs, int firstCall, int lastCall) {}

    private final Way way;
    private final Atlas track;
    private final Brief brief;
    private final List<Part> parts = new ArrayList<>();
    private int progress;

    private Course(Way way, Atlas track, Brief brief) {
        this.way = way;
        this.track = track;
        this.brief = brief;
    }

    /** The first edge can be run either way. If neither works, the way that got further says why. */
    static List<Part> partsOf(Way way, Atlas track, Brief brief) {
        Course forward = new Course(way, track, brief);
        Course backward = new Course(way, track, brief);
        try {
            return forward.follow(true);
        } catch (BadInput forwardFailure) {
            try {
                return backward.follow(false);
            } catch (BadInput backwardFailure) {
                throw backward.progress > forward.progress ? backwardFailure : forwardFailure;
            }
        }
    }

    private List<Part> follow(boolean forward) {
        List<List<Leg>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        Leg leg = track.leg(Leg.id(way.edges().get(0).thing().id(), forward));
        runs.get(0).add(leg);
        for (Mention<Piece> edge : way.edges().subList(1, way.edges().size())) {
            if (edge.thing().id() == leg.edge().id()) {
                runs.add(new ArrayList<>());
                leg = track.opposite(leg);
            } else {
                leg = onward(leg, edge);
            }
            runs.get(runs.size() - 1).add(leg);
            progress++;
        }
        int call = 0;
        for (int run = 0; run < runs.size(); run++) {
            call = cut(runs.get(run), call, run == runs.size() - 1);
        }
        return parts;
    }

    private Leg onward(Leg leg, Mention<Piece> edge) {
        List<Leg> choices = track.onward(leg);
        for (Leg choice : choices) {
            if (choice.edge().id() == edge.thing().id()) {
                return choice;
            }
        }
        for (int node : List.of(leg.startNode(), leg.endNode())) {
            Switch turnout = track.switchAt(node);
            if (turnout != null
                    && Set.of(turnout.left(), turnout.right())
                            .equals(Set.of(leg.edge().id(), edge.thing().id()))
                    && (choices.isEmpty() || node == leg.endNode())) {
                throw edge.place()
                        .error(leg.edge().siting().track() + " and "
                                + edge.thing().name() + " are the two branches of " + turnout.name()
                                + ", and a train can pass only between a branch and the toe");
            }
        }
        String names =
                choices.stream().map(choice -> choice.edge().siting().track()).collect(Collectors.joining(" or "));
        throw edge.place()
                .error("a train cannot go from " + leg.edge().siting().track() + " to "
                        + edge.thing().name() + ": "
                        + (choices.isEmpty() ? "it comes to a buffer stop" : "the track leads on to " + names)
                        + ". To reverse, list an edge twice");
    }

    /** Adds the stages of a run in one direction, and returns the call at which it ends. */
    private int cut(List<Leg> legs, int firstCall, boolean lastRun) {
        double[] endsM = new double[legs.size()];
        Arrays.setAll(
                endsM,
                index -> (index == 0 ? 0 : endsM[index - 1]) + legs.get(index).lengthM());
        List<Double> stopsM = stopsAlong(legs, endsM, firstCall);
        int lastCall = firstCall + stopsM.size() - 1;
        if (stopsM.size() < 2 || (lastRun && lastCall < way.calls().size() - 1)) {
            Mention<Quay> call =
                    way.calls().get(Math.min(lastCall + 1, way.calls().size() - 1));
            throw call.place()
                    .error("the route's edges do not come to " + call.thing().name() + ", which is on "
                            + call.thing().edge().name()
                            + (lastCall < 0
                                    ? ""
                                    : ", after "
                                            + way.calls().get(lastCall).thing().name()));
        }
        Leg lastLeg = legs.get(legs.size() - 1);
        if (!lastRun
                && (lastCall == way.calls().size() - 1
                        || legAt(endsM, stopsM.get(stopsM.size() - 1)) < legs.size() - 1)) {
            throw way.place()
                    .error(
                            "it reverses on " + lastLeg.edge().siting().track()
                                    + ", but not between two calls at a platform there. To turn back in a siding, end the route in it, and use 'then'");
        }
        if (endsM[legs.size() - 1] > Route.MAX_LENGTH_M) {
            throw way.place().error("a route may be " + Words.length(Route.MAX_LENGTH_M) + " long at most");
        }
        for (int start = 0; start < stopsM.size() - 1; ) {
            start = addPart(legs, endsM, stopsM, start, firstCall);
        }
        return lastCall;
    }

    private List<Double> stopsAlong(List<Leg> legs, double[] endsM, int firstCall) {
        List<Double> stopsM = new ArrayList<>();
        int index = 0;
        while (index < legs.size() && firstCall + stopsM.size() < way.calls().size()) {
            Quay platform = way.calls().get(firstCall + stopsM.size()).thing();
            Leg leg = legs.get(index);
            double stopM = endsM[index]
                    - leg.lengthM()
                    + platform.stopM(leg.isForward(), brief.train().lengthM());
            if (leg.edge().id() == platform.edge().id()
                    && (stopsM.isEmpty() || stopM > stopsM.get(stopsM.size() - 1))) {
                stopsM.add(stopM);
                progress++;
            } else {
                index++;
            }
        }
        return stopsM;
    }

    /** Goes to the furthest stop that it can without using an edge twice, and returns that stop's index. */
    private int addPart(List<Leg> legs, double[] endsM, List<Double> stopsM, int start, int firstCall) {
        Signalling design = brief.design();
        int from =
                start == 0 ? 0 : legAt(endsM, stopsM.get(start) - brief.train().lengthM() - design.tailClearanceM());
        Set<Integer> used = new HashSet<>();
        int repeat = from;
        while (repeat < legs.size() && used.add(legs.get(repeat).edge().id())) {
            repeat++;
        }
        for (int end = stopsM.size() - 1; end > start; end--) {
            int to = end == stopsM.size() - 1 ? legs.size() - 1 : legAt(endsM, stopsM.get(end) + design.overlapM());
            if (to < repeat) {
                parts.add(new Part(
                        legs.subList(from, to + 1).stream().map(Leg::id).toList(), firstCall + start, firstCall + end));
                return end;
            }
        }
        throw way.place()
                .error("it comes round to " + legs.get(repeat).edge().siting().track()
                        + " again with no call well between; add one, or cut that edge in two");
    }

    private static int legAt(double[] endsM, double positionM) {
        return Math.min(endsM.length - 1, Positions.lastUpTo(endsM, Math.nextDown(positionM)) + 1);
    }
}
