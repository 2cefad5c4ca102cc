package org.railfabric.radio;

/**
 * How full an access point is, as an M/M/1/K queue at the rate it was last offered. The queue is not played frame by
 * frame: all frames of a cycle bear one time, so the same senders would always find it full.
 */
final class CellLoad {
    /** A whole number of the usual report periods, so that steady traffic measures steady. */
    private static final long WINDOW_US = 2_000_000;

    private static final double SECOND_US = 1e6;

    /** Queue lengths this much rarer than the commonest one never occur. */
    private static final double NEGLIGIBLE = 1e-12;

    private long windowEndUs = Long.MIN_VALUE;
    private int framesInWindow;
    private int settledFrames = -1;
    private double fullChance;
    private long waitUs;

    /** Counts a frame. Frames come in order of time. */
    void offer(long nowUs, RadioProfile.Load load) {
        if (nowUs >= windowEndUs) {
            int lastFrames = nowUs < windowEndUs + WINDOW_US ? framesInWindow : 0;
            if (lastFrames != settledFrames) {
                settle(load.backgroundPerS() + lastFrames * (SECOND_US / WINDOW_US), load);
                settledFrames = lastFrames;
            }
            windowEndUs = (Math.floorDiv(nowUs, WINDOW_US) + 1) * WINDOW_US;
            framesInWindow = 0;
        }
        framesInWindow++;
    }

    /** The chance that a frame finds no room. */
    double fullChance() {
        return fullChance;
    }

    /** The mean wait of a frame that finds room. */
    long waitUs() {
        return waitUs;
    }

    /** A frame finds n others with a chance in proportion to the utilisation to the power of n. */
    private void settle(double offeredPerS, RadioProfile.Load load) {
        double utilisation = offeredPerS / load.capacityPerS();
        int places = load.queueFrames();
        // Starting from the likelier end, the terms only shrink: none overflows, and a quiet cell needs but a few.
        boolean overloaded = utilisation > 1;
        double ratio = overloaded ? 1 / utilisation : utilisation;
        double full = 0;
        double withRoom = 0;
        double framesAhead = 0;
        double term = 1;
        for (int step = 0; step <= places && term > NEGLIGIBLE; step++) {
            int found = overloaded ? places - step : step;
            if (found == places) {
                full = term;
            } else {
                withRoom += term;
                framesAhead += found * term;
            }
            term *= ratio;
        }
        fullChance = full / (full + withRoom);
        waitUs = (long) (framesAhead / withRoom * SECOND_US / load.capacityPerS());
    }
}
