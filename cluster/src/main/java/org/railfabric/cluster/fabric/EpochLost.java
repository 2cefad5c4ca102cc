package org.railfabric.cluster.fabric;

/** This epoch cannot go on, but another from the last checkpoint may. */
public final class EpochLost extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String suspect;

    public EpochLost(String reason, String suspect) {
        super(reason, null, false, false);
        this.suspect = suspect;
    }

    public EpochLost(String reason) {
        this(reason, "");
    }

    /** The name of the node that could not be reached; empty if it was none. */
    public String suspect() {
        return suspect;
    }
}
