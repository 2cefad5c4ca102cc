package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** What the train's own sensors report, and whether it must stop for that at once or at its next station. */
final class TrainAlarms {
    private static final int HOLDING = Alarm.PASSENGER_ALARM.bit() | Alarm.TRAIN_FIRE.bit() | Alarm.DOORS_OPENED.bit();

    private final long onBoardUs;
    private final Cab cab;
    private final Logbook logbook;
    private int sensed;
    private int causes;
    private int raised;
    private boolean stopsAtPlatform;
    private boolean exitsReleased;
    private long failedSinceUs = Time.NEVER;
    private boolean cutOut;

    TrainAlarms(Bus bus) {
        this.onBoardUs = bus.railway().operation().staffing().onBoardUs();
        this.cab = bus.cab();
        this.logbook = bus.logbook();
    }

    /** Returns whether there is, or has just been, anything at all. */
    boolean step(Duty duty, long nowUs) {
        int before = sensed;
        sensed = cab.alarms() & ~Alarm.MOVED.bit();
        if ((sensed | before | raised) == 0 && !cutOut) {
            return false;
        }
        // Doors that are opened at a platform only keep the train there.
        boolean harmless = duty.isCalling() && !Alarm.DOORS_OPENED.isIn(raised);
        causes = harmless ? sensed & ~Alarm.DOORS_OPENED.bit() : sensed;
        raised = causes | (raised & Alarm.LATCHING);
        exitsReleased &= Alarm.DOORS_OPENED.isIn(raised);
        stopsAtPlatform = Alarm.PASSENGER_ALARM.isIn(sensed)
                && (Alarm.PASSENGER_ALARM.isIn(before) ? stopsAtPlatform : duty.isLeavingPlatform());
        failedSinceUs = Alarm.COMPUTERS_FAILED.isIn(sensed) ? Math.min(failedSinceUs, nowUs) : Time.NEVER;
        boolean thrown =
                Alarm.CUT_OUT.isIn(sensed) || (failedSinceUs != Time.NEVER && nowUs - failedSinceUs >= onBoardUs);
        // Protection is put back only at a stand.
        cutOut = thrown || (cutOut && cab.speedMs() != 0);
        return true;
    }

    void reset() {
        raised &= causes;
    }

    void releaseExits() {
        if (!exitsReleased && Alarm.DOORS_OPENED.isIn(raised) && cab.speedMs() == 0) {
            exitsReleased = true;
            logbook.note(EventType.EXITS_RELEASED, "operator");
        }
    }

    /** Null if none of them is a reason to brake. */
    @Nullable
    BrakeCause brakeCause() {
        if (raised == 0) {
            return null;
        } else if (Alarm.DERAILMENT.isIn(raised)) {
            return BrakeCause.DERAILMENT;
        } else if (Alarm.OBSTACLE.isIn(raised)) {
            return BrakeCause.OBSTACLE;
        } else if (Alarm.DOORS_OPENED.isIn(raised) || Alarm.DOOR_FAULT.isIn(raised)) {
            return BrakeCause.DOORS;
        } else if (Alarm.INTEGRITY_LOST.isIn(raised)) {
            return BrakeCause.LOST_INTEGRITY;
        } else if (Alarm.COMPUTERS_FAILED.isIn(raised) && !cutOut) {
            return BrakeCause.VITAL_OUTPUT;
        }
        return stopsAtPlatform ? BrakeCause.PASSENGER_ALARM : null;
    }

    boolean holdsAtStation() {
        return (sensed & HOLDING) != 0;
    }

    boolean isCutOut() {
        return cutOut;
    }

    int raised() {
        return raised;
    }

    int causes() {
        return causes;
    }
}
