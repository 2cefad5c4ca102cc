package org.railfabric.scenario.result;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.railfabric.railway.Time;
import org.railfabric.railway.operation.Reliability;

/**
 * How much of its operating time one kind of redundant computer was up, with one-sided bounds at 95 %.
 *
 * @param part how its parts fail by themselves
 */
record Availability(long operatingUs, long downUs, long outages, Reliability.Part part) {
    private static final double CONFIDENCE = 0.95;
    private static final double US_PER_HOUR = 3600.0 * Time.SECOND_US;

    double hours() {
        return (double) operatingUs / US_PER_HOUR;
    }

    /** NaN if it never ran; likewise below. */
    double share() {
        return 1 - (double) downUs / (double) operatingUs;
    }

    /** Garwood's bound for a Poisson count, per hour that it was up. */
    double outagesPerHourAtMost() {
        double upHours = (double) (operatingUs - downUs) / US_PER_HOUR;
        return upHours <= 0
                ? Double.NaN
                : GammaDistribution.of((double) outages + 1, 1).inverseCumulativeProbability(CONFIDENCE) / upHours;
    }

    /**
     * From that bound and the length of an outage: as seen, but no less than theory gives. An outage ends when the first of
     * two failed parts is repaired, so after half the repair time. NaN if neither is known.
     */
    double shareAtLeast() {
        double outageUs = Math.max((double) part.repairUs() / 2, outages == 0 ? 0 : (double) downUs / (double) outages);
        return outageUs == 0 ? Double.NaN : 1 / (1 + outagesPerHourAtMost() * outageUs / US_PER_HOUR);
    }
}
