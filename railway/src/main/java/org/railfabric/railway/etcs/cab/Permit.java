package org.railfabric.railway.etcs.cab;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.ReleaseSpeeds;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.telegram.Orders;

/**
 * The movement authority that a train holds. Positions are along its route.
 *
 * @param stopM where the driver pulls up
 * @param lowered where the trackside allows less than the track does
 */
record Permit(double endM, double stopM, double dangerM, double releaseMs, List<Orders.Restriction> lowered) {
    /** A train waits this far before a signal, short of the balise that would trip it. */
    static final double SHORT_OF_SIGNAL_M = Signal.GROUP_M + 2;

    private static final double SHORT_OF_MARKER_M = 0.5;

    /** Less than this is the rounding of a packet's speeds. */
    private static final double LOWER_MS = 0.3;

    static Permit of(
            Packet.Authority given, Packet.Speeds speeds, double fromM, Way way, TrainType train, Signalling design) {
        double endM = fromM + given.endM();
        double dangerM = endM + given.overlapM();
        List<Orders.Restriction> lowered = lowered(speeds.steps(), fromM, endM, way.route());
        if (given.number() != Packet.Authority.LEVEL_2) {
            return new Permit(endM, endM - Design.TOLERANCE_M - SHORT_OF_SIGNAL_M, dangerM, given.releaseMs(), lowered);
        }
        // A marker has a group just before it. Anywhere else, the train cannot tell when it has overrun.
        double releaseMs = way.masts(endM - Way.SLACK_M, endM + Way.SLACK_M).isEmpty()
                ? 0
                : ReleaseSpeeds.cascadeMs(train, design, way.route(), new Way.End(endM, dangerM), Design.ACCURACY_M);
        return new Permit(endM, endM - SHORT_OF_MARKER_M, dangerM, releaseMs, lowered);
    }

    private static List<Orders.Restriction> lowered(List<Packet.Step> steps, double fromM, double endM, Route route) {
        List<Orders.Restriction> lowered = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            double startM = fromM + steps.get(index).fromM();
            double untilM =
                    index + 1 < steps.size() ? fromM + steps.get(index + 1).fromM() : endM;
            if (steps.get(index).speedMs() < route.speedLimitsMs().at(startM + Way.SLACK_M) - LOWER_MS) {
                lowered.add(
                        new Orders.Restriction(startM, untilM, steps.get(index).speedMs()));
            }
        }
        return lowered;
    }
}
