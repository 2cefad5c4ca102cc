package org.railfabric.radio;

import java.util.Arrays;

/** What an access point remembers of one train: where it last stood, and the burst state of each link to it. */
final class HeardTrain {
    private static final int LINKS = 2 * RadioProfile.MAX_RADIOS;
    private static final long NEVER = Long.MIN_VALUE;

    private final long[] linkUsedUs = new long[LINKS];
    private final boolean[] linkInBurst = new boolean[LINKS];
    private int train;
    private long heardUs;
    private int track;
    private double lowEndM;
    private double highEndM;

    /** Starts afresh for another train, so that an access point allocates nothing as trains come and go. */
    void assignTo(int newTrain) {
        train = newTrain;
        Arrays.fill(linkUsedUs, NEVER);
    }

    void hear(AirFrame frame) {
        boolean antennaIsLower = frame.antennaM() < frame.otherEndM();
        heardUs = frame.nowUs();
        track = frame.track();
        lowEndM = antennaIsLower ? frame.antennaM() : frame.otherEndM();
        highEndM = antennaIsLower ? frame.otherEndM() : frame.antennaM();
    }

    /** Whether any part of this train is between another train's antenna and the access point. */
    boolean shadows(AirFrame frame, double accessPointM) {
        return train != frame.train()
                && track == frame.track()
                && (highEndM > frame.antennaM() || highEndM > accessPointM)
                && (lowEndM < frame.antennaM() || lowEndM < accessPointM);
    }

    /** Brings the chain of the frame's link up to the frame's time, and says whether it is in a burst. */
    boolean stepBurstChain(AirFrame frame, BurstChain chain, double uniform) {
        int link = 2 * frame.radio() + (frame.uplink() ? 1 : 0);
        double badChance = linkUsedUs[link] == NEVER
                ? chain.badChance()
                : chain.badChance(linkInBurst[link], Math.abs(frame.nowUs() - linkUsedUs[link]));
        linkUsedUs[link] = frame.nowUs();
        linkInBurst[link] = uniform < badChance;
        return linkInBurst[link];
    }

    int train() {
        return train;
    }

    long heardUs() {
        return heardUs;
    }
}
