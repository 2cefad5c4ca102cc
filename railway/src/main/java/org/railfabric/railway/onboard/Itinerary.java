package org.railfabric.railway.onboard;

import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;

/** Where in its trip a train is: the stage that it runs on, and the call that it is at or bound for. */
final class Itinerary {
    private final Dispatch dispatch;
    private int stage;
    private int call;

    Itinerary(Dispatch dispatch) {
        this.dispatch = dispatch;
    }

    void goTo(int newStage, int newCall) {
        stage = newStage;
        call = newCall;
    }

    void nextStage() {
        stage++;
    }

    void nextCall() {
        call++;
    }

    int stage() {
        return stage;
    }

    int call() {
        return call;
    }

    int trip() {
        return dispatch.trip();
    }

    Route route() {
        return dispatch.pattern().stages().get(stage).route();
    }

    Route.Stop stop() {
        return dispatch.pattern().stop(stage, call);
    }

    Platform platform() {
        return stop().platform();
    }

    StoppingPattern.Call planned() {
        return dispatch.pattern().calls().get(call);
    }

    boolean isAtTerminus() {
        return call == dispatch.pattern().calls().size() - 1;
    }

    boolean isAtEndOfStage() {
        return call == dispatch.pattern().stages().get(stage).lastCall();
    }

    boolean isAtStartOfStage() {
        return call == dispatch.pattern().stages().get(stage).firstCall();
    }
}
