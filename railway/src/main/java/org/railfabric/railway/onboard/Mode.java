package org.railfabric.railway.onboard;

import org.railfabric.railway.Labelled;

/** Who drives a train, and what supervises it. An emergency brake comes on top of any of these. */
public enum Mode implements Labelled {
    NO_POWER,
    SLEEP,
    RESTRICTED_MANUAL,
    RESTRICTED_DRIVERLESS,
    SUPERVISED_MANUAL,
    AUTOMATIC,
    FULL_AUTOMATIC,
    COUPLING,
    CUT_OUT,
    OTHER_TRAIN_CONTROL
}
