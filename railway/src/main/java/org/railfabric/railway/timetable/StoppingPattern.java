package org.railfabric.railway.timetable;

import java.util.List;
import org.railfabric.railway.atlas.Route;

/**
 * The calls that trips share. One that reverses, or comes round to the same track again, has several stages.
 *
 * @param calls the origin first
 */
public record StoppingPattern(int id, List<Stage> stages, List<Call> calls) {
    /**
     * Times count from the trip's first departure.
     *
     * @param stop on the route by which the train arrives
     * @param dwellUs the least that even a late train stays
     * @param fastestUs the least that the run from the call before takes
     */
    public record Call(Route.Stop stop, long arrivalUs, long departureUs, long dwellUs, long fastestUs) {}

    /**
     * A part of the way that is one route. It begins at the call where the one before ends.
     *
     * @param start that call's stop, on this route
     */
    public record Stage(Route route, Route.Stop start, int firstCall, int lastCall) {}

    public Call origin() {
        return calls.get(0);
    }

    public Call terminus() {
        return calls.get(calls.size() - 1);
    }

    public Stage firstStage() {
        return stages.get(0);
    }

    public Stage lastStage() {
        return stages.get(stages.size() - 1);
    }

    /** The route by which a train comes to a call. */
    public Route routeTo(int call) {
        return stages.stream()
                .filter(stage -> stage.lastCall() >= call)
                .findFirst()
                .orElseThrow()
                .route();
    }

    /** Where one of a stage's calls is on that stage's route. */
    public Route.Stop stop(int stage, int call) {
        Stage part = stages.get(stage);
        return call == part.firstCall() ? part.start() : calls.get(call).stop();
    }

    /** How late a train still is at the next call, once it has used the plan's slack to run and dwell as briefly as it can. */
    public long delayAfterUs(int call, long delayUs) {
        Call next = calls.get(call + 1);
        long slackUs = next.departureUs() - calls.get(call).departureUs() - next.fastestUs() - next.dwellUs();
        return Math.max(0, delayUs - Math.max(0, slackUs));
    }

    /** When a punctual train passes a position, were it to run at an even speed from each stop to the next. */
    public long passingUs(int stage, double atM) {
        Stage part = stages.get(stage);
        int call = part.firstCall() + 1;
        while (call < part.lastCall() && calls.get(call).stop().atM() < atM) {
            call++;
        }
        double fromM = stop(stage, call - 1).atM();
        double share =
                Math.max(0, Math.min(1, (atM - fromM) / (stop(stage, call).atM() - fromM)));
        long leavesUs = calls.get(call - 1).departureUs();
        return leavesUs + Math.round(share * (double) (calls.get(call).arrivalUs() - leavesUs));
    }
}
