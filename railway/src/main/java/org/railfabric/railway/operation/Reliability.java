package org.railfabric.railway.operation;

import org.railfabric.railway.Time;

/** How often the redundant computers fail by themselves. */
public record Reliability(Part zoneChannel, Part onboardComputer) {
    /** The means of one part's exponential times to failure and to repair. */
    public record Part(long lifeUs, long repairUs) {
        public static final Part PERFECT = new Part(Time.NEVER, 0);

        public boolean canFail() {
            return lifeUs != Time.NEVER;
        }
    }
}
