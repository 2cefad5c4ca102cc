package org.railfabric.railway;

import java.util.Locale;

/** What a scenario can switch off, to see what it guards. */
public enum Defence {
    AUTHENTICATION,
    SEQUENCE,
    TIMELINESS,
    POSITION_UNCERTAINTY,
    SWITCH_LOCKING,
    RESTART_CAUTION,
    STANDBY_CHECK;

    /** As a scenario writes it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
