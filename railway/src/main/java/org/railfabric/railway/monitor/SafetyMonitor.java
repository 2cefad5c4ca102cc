package org.railfabric.railway.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.railway.truth.Truth;

/** Judges one area of the railway, in every cycle, from truth alone. */
public final class SafetyMonitor {
    private final Atlas atlas;
    private final Fleet fleet;
    private final Signalling design;
    private final Findings findings;
    private final SwitchWatch switches;
    private final DoorWatch doors;
    private final @Nullable CrossingWatch crossings;
    private final Separation separation;
    private final List<SeenTrain> trains = new ArrayList<>();

    public SafetyMonitor(Railway railway, Journal journal) {
        this.atlas = railway.atlas();
        this.fleet = railway.operation().fleet();
        this.design = railway.signalling();
        this.findings = new Findings(journal);
        this.switches = new SwitchWatch(atlas, findings);
        this.doors = new DoorWatch(atlas, railway.operation().stations(), design.stoppingWindowM(), findings);
        this.crossings = railway.crossings().all().isEmpty() ? null : new CrossingWatch(railway, findings);
        this.separation = new Separation(atlas, findings, switches, trains);
    }

    /** Each train on the line is observed once a cycle; switches, platform doors and roads, when they change. */
    public void observe(int source, Truth truth) {
        if (truth instanceof Truth.TrainBody body) {
            trains.add(SeenTrain.of(source, body, atlas));
        } else if (truth instanceof Truth.SwitchLie lie) {
            switches.observe(lie);
        } else if (truth instanceof Truth.PlatformDoorState state) {
            doors.observe(state);
        } else if (truth instanceof Truth.Road road) {
            requireNonNull(crossings).observe(road);
        }
    }

    /** Judges all that has been observed in this cycle. */
    public void judge() {
        for (SeenTrain train : trains) {
            if (train.body().hitBuffer()) {
                findings.report(Violation.COLLISION, train, Findings.NOBODY);
            }
            if (hasPassedEndOfProtection(train)) {
                findings.report(Violation.END_OF_PROTECTION, train, Findings.NOBODY);
            }
            if (isOverspeeding(train)) {
                findings.report(Violation.OVERSPEED, train, Findings.NOBODY);
            }
            switches.judge(train);
            if (crossings != null) {
                crossings.judge(train);
            }
        }
        doors.judge(trains);
        separation.judge();
        findings.endCycle();
        trains.clear();
    }

    private static boolean hasPassedEndOfProtection(SeenTrain train) {
        if (!train.hasAuthority()) {
            return train.body().speedMs() != 0;
        }
        double frontM = train.frontOnRouteM();
        return Double.isNaN(frontM) || frontM > train.body().protectedM();
    }

    /** The design lets a train reach the tolerance unnoticed, and then gain speed until its brake bites. */
    private boolean isOverspeeding(SeenTrain train) {
        double speedMs = Math.abs(train.body().speedMs());
        TrainType type = fleet.typeOf(train.address());
        double limitMs = type.maxSpeedMs();
        for (int i = 0; i < train.legCount(); i++) {
            limitMs = Math.min(limitMs, train.leg(i).speedLimitsMs().lowest(train.fromM(i), train.toM(i)));
        }
        if (speedMs <= limitMs) {
            return false;
        }
        double descent = 0;
        for (int i = 0; i < train.legCount(); i++) {
            descent = Math.max(descent, -train.leg(i).slopes().gradients().lowest(train.fromM(i), train.toM(i)));
        }
        double unnoticedMs = (limitMs + design.overspeedToleranceMs()) / (1 - design.speedError());
        double gainedMs = type.maxForceN() / type.massKg() * TrainType.REACTION_S
                + TrainType.GRAVITY_MS2 * descent * (TrainType.REACTION_S + TrainType.BUILD_UP_S);
        return speedMs > unnoticedMs + gainedMs;
    }

    /** The least distance so far from a train's front to the train ahead; infinite if there never was one. */
    public double minGapM() {
        return separation.minGapM();
    }
}
