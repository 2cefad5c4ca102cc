package org.railfabric.railway.telegram;

import org.railfabric.railway.Labelled;

/** What an authority ends at. */
public enum ObstacleKind implements Labelled {
    /** Nothing: it is as long as the train can use. */
    NONE,
    TRAIN,
    SWITCH,
    BUFFER_STOP,
    PLATFORM_DOORS,
    ZONE_BORDER,
    /** Track that is used only on a route set for the train. */
    ROUTE,
    /** An axle-counter section that may hold a vehicle which does not report. */
    OCCUPIED_SECTION,

    /** Track that the operator has closed. */
    CLOSURE,

    /** A platform whose plunger, intrusion detection or doors have raised an alarm. */
    STATION_ALARM,

    /** A train that waits for another to couple to it. */
    WAITING_UNIT,
    /** A level crossing that has failed, or is not proven. */
    CROSSING
}
