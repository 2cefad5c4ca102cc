package org.railfabric.railway.monitor;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.truth.Truth;

/** Knows how the switches really lie, and checks each one that has a train on it. */
final class SwitchWatch {
    private final Atlas atlas;
    private final Findings findings;
    private final Map<Integer, Lie> lies = new HashMap<>();

    SwitchWatch(Atlas atlas, Findings findings) {
        this.atlas = atlas;
        this.findings = findings;
    }

    void observe(Truth.SwitchLie truth) {
        lies.put(truth.turnout(), truth.lie());
    }

    void judge(SeenTrain train) {
        for (int i = 1; i < train.legCount(); i++) {
            Switch turnout = atlas.switchAt(train.leg(i).startNode());
            if (turnout == null) {
                continue;
            }
            int branch = branchBetween(turnout, train.leg(i - 1), train.leg(i));
            if (lieOf(turnout) == Lie.UNKNOWN) {
                findings.report(Violation.SWITCH_MOVED_UNDER_TRAIN, train, Findings.NOBODY);
            } else if (turnout.branch(lieOf(turnout)) != branch) {
                findings.report(Violation.SWITCH_RUN_THROUGH, train, Findings.NOBODY);
            }
        }
    }

    /** The leg that a train would run onto next; null at a buffer stop, or at a switch that lies against it. */
    @Nullable
    Leg onwardFrom(Leg leg) {
        Switch turnout = atlas.switchAt(leg.endNode());
        Lie lie = turnout == null ? Lie.LEFT : lieOf(turnout);
        Leg next = atlas.next(leg, lie);
        if (turnout == null || next == null) {
            return next;
        }
        return lie != Lie.UNKNOWN && turnout.branch(lie) == branchBetween(turnout, leg, next) ? next : null;
    }

    private static int branchBetween(Switch turnout, Leg before, Leg after) {
        return (before.edge().id() == turnout.toe() ? after : before).edge().id();
    }

    private Lie lieOf(Switch turnout) {
        return lies.getOrDefault(turnout.id(), Lie.LEFT);
    }
}
