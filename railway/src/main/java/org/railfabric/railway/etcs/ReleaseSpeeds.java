package org.railfabric.railway.etcs;

import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.EmergencyCurve;

/** The speed at which a train may close up to a stop: the highest step from which, tripped there, it stays short of the danger point. */
public final class ReleaseSpeeds {
    private static final List<Double> DESIGN_VALUES_M = List.of(45.0, 25.0, 16.0, 6.0);
    private static final List<Double> CASCADE_MS = List.of(20 / 3.6, 10 / 3.6);
    private static final double STEP_MS = 5 / 3.6;

    private ReleaseSpeeds() {}

    /** The design value of Level 2 for a real distance to the danger point; zero below the least. */
    public static double designValueM(double overlapM) {
        return DESIGN_VALUES_M.stream()
                .filter(valueM -> valueM <= overlapM + Way.SLACK_M)
                .findFirst()
                .orElse(0.0);
    }

    /** Under Level 2, for a train that may be tripped as much as {@code doubtM} past the end of its authority. */
    public static double cascadeMs(TrainType train, Signalling design, Route route, Way.End end, double doubtM) {
        double safeMs =
                safeMs(train, design, route, end.atM() + doubtM, end.atM() + designValueM(end.dangerM() - end.atM()));
        return CASCADE_MS.stream()
                .filter(stepMs -> stepMs <= safeMs)
                .findFirst()
                .orElse(0.0);
    }

    /** Under Level 1, where the signal's group trips the train. */
    public static double atSignalMs(TrainType train, Signalling design, Route route, Way.End end, double mostMs) {
        double safeMs = safeMs(train, design, route, end.atM() - Signal.GROUP_M, end.dangerM());
        return Math.min(mostMs, STEP_MS * Math.floor(safeMs / STEP_MS));
    }

    private static double safeMs(TrainType train, Signalling design, Route route, double trippedM, double dangerM) {
        return EmergencyCurve.speedMs(train, route, trippedM, dangerM, 0) * (1 - design.speedError());
    }
}
