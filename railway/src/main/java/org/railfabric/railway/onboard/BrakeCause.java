package org.railfabric.railway.onboard;

import org.railfabric.railway.Labelled;

/** Why an emergency brake was applied. */
public enum BrakeCause implements Labelled {
    RADIO_TIMEOUT,
    OVERSPEED,
    END_OF_AUTHORITY,
    LOST_POSITION,
    ROLLBACK,
    DOORS,
    /** An external onboard unit has stopped answering, and the vehicle brakes by itself. */
    DEVICE_SILENT,
    LOST_INTEGRITY,
    VITAL_OUTPUT,
    OBSTACLE,
    DERAILMENT,
    PASSENGER_ALARM,
    /** Past the end of an ETCS authority, or a signal at stop. */
    STOP_PASSED,
    /** An announced balise group was missed, or lay outside its window. */
    LINKING,
    DEFAULT_TELEGRAM,
    STOP_IF_SHUNTING,
    STOP_IF_STAFF_RESPONSIBLE
}
