package org.railfabric.actors;

import java.util.List;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** Whether a wayside controller's computer runs. A hot standby mirrors its state and sessions, and needs only a moment. */
final class Computer {
    private static final long TAKEOVER_US = Time.SECOND_US;

    private final Desk desk;
    private List<Fault> crashes = List.of();
    private boolean takingOver;
    private long downSinceUs = Time.NEVER;

    Computer(Desk desk) {
        this.desk = desk;
        reviewFaults();
    }

    void reviewFaults() {
        crashes = desk.faults(fault -> fault.crashes(desk.member));
    }

    void update() {
        int failed = 0;
        boolean wasTakingOver = takingOver;
        takingOver = false;
        for (int i = 0; i < crashes.size(); i++) {
            Fault crash = crashes.get(i);
            if (crash.isWithdrawn()) {
                continue;
            }
            long sinceUs = desk.nowUs - Time.roundUp(crash.startUs(), Time.CYCLE_US);
            boolean standby = ((Effect.Crash) crash.effect()).standby();
            // However short, a crash is a crash.
            if (sinceUs == 0 || crash.isActive(desk.nowUs)) {
                desk.totals.feel(crash.index());
                failed += standby ? 1 : 2;
            }
            takingOver |= standby && sinceUs >= 0 && sinceUs < TAKEOVER_US;
        }
        downSinceUs = failed >= 2 ? Math.min(downSinceUs, desk.nowUs) : Time.NEVER;
        if (wasTakingOver && !takingOver && !isDown()) {
            desk.note(desk.address, EventType.STANDBY_TAKEOVER, "crash");
        }
    }

    boolean isTakingOver() {
        return takingOver;
    }

    /** With no standby left: it had none, or that has failed too. */
    boolean isDown() {
        return downSinceUs != Time.NEVER;
    }

    boolean hasBeenDownFor(long durationUs) {
        return isDown() && desk.nowUs - downSinceUs >= durationUs;
    }

    long nextChangeUs() {
        return takingOver || isDown() ? desk.nowUs + Time.CYCLE_US : Fault.nextChangeUs(crashes, desk.nowUs);
    }
}
