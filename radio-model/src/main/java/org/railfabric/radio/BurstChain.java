package org.railfabric.radio;

/**
 * The transition law of a Gilbert-Elliott chain in continuous time, so that bursts last as long however often frames
 * are sent. Immutable; each link keeps its own state.
 */
final class BurstChain {
    /** Frames are whole cycles apart, so nearly every gap is a small multiple of this. */
    private static final long TABLE_STEP_US = 100_000;

    private static final int TABLE_STEPS = 32;

    private final double badShare;
    private final double relaxationUs;
    private final double[] memories = new double[TABLE_STEPS];

    BurstChain(RadioProfile.Bursts bursts) {
        badShare = bursts.meanUs() == 0 ? 0 : bursts.loss();
        relaxationUs = (double) bursts.meanUs() * (1 - badShare);
        for (int step = 0; step < TABLE_STEPS; step++) {
            memories[step] = memoryAfter(step * TABLE_STEP_US);
        }
    }

    /** The chance that a link with no known past is in a burst. */
    double badChance() {
        return badShare;
    }

    /** The chance that a link is in a burst some time after its state was last known. */
    double badChance(boolean wasBad, long elapsedUs) {
        long step = elapsedUs / TABLE_STEP_US;
        boolean tabulated = step < TABLE_STEPS && step * TABLE_STEP_US == elapsedUs;
        double memory = tabulated ? memories[(int) step] : memoryAfter(elapsedUs);
        return badShare + ((wasBad ? 1 : 0) - badShare) * memory;
    }

    private double memoryAfter(long elapsedUs) {
        return relaxationUs == 0 ? 0 : StrictMath.exp((double) -elapsedUs / relaxationUs);
    }
}
