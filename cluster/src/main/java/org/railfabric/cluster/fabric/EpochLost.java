package org.railfabric.cluster.fabric;

/** This epoch cannot go on, but another from the last checkpoint may. */
public final class EpochLost extends RuntimeException {
    private static final long serialVersionUID = 1;

    public EpochLost(String reason) {
        super(reason, null, false, false);
    }
}
