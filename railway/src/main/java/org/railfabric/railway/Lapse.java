package org.railfabric.railway;

/** What a driver, or a train's equipment for main lines, can do wrong. */
public enum Lapse {
    /** The driver stops only at stations. */
    OVERRUNS,
    /** The driver acknowledges nothing. */
    UNRESPONSIVE,
    /** The driver selects shunting. */
    SHUNTS,
    NATIONAL_MODULE_FAILED,
    /** The virtual balise reader lets geofences go by. */
    READER_FAILED,
    SATELLITES_HIDDEN,
    BAD_SIGNALS,
    STALE_MAP;

    /** Those of one train. It is asked only where the answer matters, as the fault then counts as felt. */
    public interface Present {
        boolean has(Lapse lapse);
    }

    public int bit() {
        return 1 << ordinal();
    }
}
