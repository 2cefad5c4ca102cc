package org.railfabric.railway.onboard;

import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Staffing;

/** Picks the mode, and gives protection the ceiling that goes with it. */
final class Modes {
    private static final double COUPLING_MS = 15 / 3.6;

    private final int grade;
    private final boolean recoveredRemotely;
    private final double restrictedMs;
    private final Logbook logbook;
    private final Protection protection;
    private Mode mode = Mode.FULL_AUTOMATIC;

    Modes(Bus bus, Protection protection) {
        Staffing staffing = bus.railway().operation().staffing();
        this.grade = staffing.grade();
        this.recoveredRemotely = staffing.recoverer() == Staffing.Recoverer.CONTROL_CENTRE;
        this.restrictedMs = bus.railway().signalling().restrictedSpeedMs();
        this.logbook = bus.logbook();
        this.protection = protection;
    }

    /** That of a train which is awake, under its own protection, and not coupling. */
    Mode inService(boolean restricted, boolean sweeps, boolean blockWorked, Duty duty) {
        if (grade == 0 || (restricted && !recoveredRemotely) || (sweeps && grade == 1)) {
            return Mode.RESTRICTED_MANUAL;
        }
        if (restricted || sweeps) {
            return Mode.RESTRICTED_DRIVERLESS;
        }
        if (blockWorked) {
            return Mode.OTHER_TRAIN_CONTROL;
        }
        if (grade == 4 || (grade > 1 && duty.isOutOfService())) {
            return Mode.FULL_AUTOMATIC;
        }
        return grade == 1 || (grade == 2 && !duty.isStarted()) ? Mode.SUPERVISED_MANUAL : Mode.AUTOMATIC;
    }

    void enter(Mode next) {
        if (next != mode) {
            mode = next;
            logbook.note(EventType.MODE_CHANGE, next.label());
            protection.limitTo(
                    switch (next) {
                        case RESTRICTED_MANUAL, RESTRICTED_DRIVERLESS, CUT_OUT -> restrictedMs;
                        case COUPLING -> Math.min(restrictedMs, COUPLING_MS);
                        default -> Double.POSITIVE_INFINITY;
                    });
        }
    }

    Mode current() {
        return mode;
    }

    boolean isDrivenByHand() {
        return grade <= 1 || mode == Mode.RESTRICTED_MANUAL || mode == Mode.CUT_OUT;
    }
}
