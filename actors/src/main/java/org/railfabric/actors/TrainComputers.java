package org.railfabric.actors;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.truth.Defects;

/** A train's two onboard computers. The standby mirrors the other, and takes over without a gap. */
final class TrainComputers {
    private static final int COUNT = 2;

    private final Desk desk;
    private final @Nullable Spares spares;
    private int failed;

    TrainComputers(Desk desk) {
        this.desk = desk;
        this.spares = Spares.of(
                desk,
                "onboard_computer",
                desk.scenario.railway().operation().reliability().onboardComputer(),
                COUNT);
    }

    boolean failByThemselves() {
        return spares != null;
    }

    /** Called once the scenario's faults have been applied, in each cycle on the line. */
    void apply(Defects defects) {
        int before = failed;
        failed = Math.min(COUNT, defects.failedComputers() + (spares == null ? 0 : spares.update()));
        if (failed == COUNT) {
            defects.raise(Alarm.COMPUTERS_FAILED);
            desk.totals.add(Totals.Count.ONBOARD_DOWN_US, Time.CYCLE_US);
            desk.totals.add(Totals.Count.ONBOARD_OUTAGES, before == COUNT ? 0 : 1);
        } else if (failed > before) {
            desk.note(desk.address, EventType.STANDBY_TAKEOVER, "onboard_computer");
        }
    }
}
