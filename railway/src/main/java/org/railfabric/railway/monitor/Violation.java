package org.railfabric.railway.monitor;

import org.railfabric.railway.Labelled;

/** What the monitor can find. */
public enum Violation implements Labelled {
    COLLISION,
    END_OF_PROTECTION,
    OVERSPEED,
    SWITCH_MOVED_UNDER_TRAIN,
    SWITCH_RUN_THROUGH,
    DOORS_OPEN_IN_MOTION,
    DOORS_OPEN_OFF_PLATFORM,
    OVERLAPPING_AUTHORITIES,
    BAD_TELEGRAM_ACCEPTED,
    UNSECURED_CROSSING
}
