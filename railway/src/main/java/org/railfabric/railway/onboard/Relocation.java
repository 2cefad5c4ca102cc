package org.railfabric.railway.onboard;

import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** Staff give a train its position from the marker boards, once it has stood for long without a good one. */
final class Relocation {
    private final long afterUs;
    private final Odometry odometry;
    private final Cab cab;
    private final Logbook logbook;
    private long waitingSinceUs = Time.NEVER;
    private boolean fresh;

    Relocation(long afterUs, Odometry odometry, Cab cab, Logbook logbook) {
        this.afterUs = afterUs;
        this.odometry = odometry;
        this.cab = cab;
        this.logbook = logbook;
    }

    void step(long nowUs) {
        boolean standing = cab.speedMs() == 0;
        fresh &= standing;
        waitingSinceUs = standing && odometry.isInDoubt() ? Math.min(waitingSinceUs, nowUs) : Time.NEVER;
        if (waitingSinceUs == Time.NEVER || nowUs - waitingSinceUs < afterUs) {
            return;
        }
        double frontM = cab.surveyFrontM(odometry.route());
        if (!Double.isNaN(frontM)) {
            logbook.note(EventType.TRAIN_RELOCATED, odometry.isLost() ? "lost_position" : "wide_interval");
            fresh |= odometry.isLost();
            odometry.standExactlyAt(frontM);
        }
    }

    /** Whether the train had lost its position, and has not moved since it got a new one. */
    boolean isFresh() {
        return fresh;
    }
}
