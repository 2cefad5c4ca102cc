package org.railfabric.chaos.schedule;

import org.railfabric.railway.Labelled;

/** What is going on when a fault strikes. */
public enum Moment implements Labelled {
    ANY,
    ZONE_HANDOVER,
    SWITCH_THROWN,
    RECONNECTION,
    KEY_CHANGE
}
