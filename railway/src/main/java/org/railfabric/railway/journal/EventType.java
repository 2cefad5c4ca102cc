package org.railfabric.railway.journal;

import org.railfabric.railway.Labelled;

/** The {@code type} of a line in the event log. */
public enum EventType implements Labelled {
    FAULT_START,
    FAULT_END,
    TRAIN_ENTERED,
    TRAIN_LEFT,
    TRIP_STARTED,
    TRIP_COMPLETED,
    TURNBACK,
    STOP_MISSED,
    BALISE_MISSED,
    EMERGENCY_BRAKE,
    EMERGENCY_BRAKE_RELEASED,
    ZONE_HANDOVER,
    SWITCH_THROWN,
    TRAIN_SILENT,
    TRAIN_HEARD,
    SESSION_LOST,
    VIOLATION,
    TRAIN_WAITING,
    TRAIN_MOVING,
    TRAIN_HELD,
    CONFLICT_FORECAST,
    MODE_CHANGE,
    DOOR_ALARM,
    TRAIN_RELOCATED,
    TRAIN_ADOPTED,
    TRAIN_SIEVED,
    SECTION_SUSPECT,
    STANDBY_TAKEOVER,
    RESTART,
    DELAY_CAUSED,
    INPUT_REFUSED
}
