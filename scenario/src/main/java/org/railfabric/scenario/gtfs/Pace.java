package org.railfabric.scenario.gtfs;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.TrainType;

/** A quick estimate of the train's time from a stand to a stand on the level, under each line speed that it can reach. */
final class Pace {
    static final int STEP_KMH = 5;
    static final int LOWEST_KMH = 40;

    private static final int HIGHEST_KMH = 400;
    private static final double KMH_PER_MS = 3.6;

    /** With less than this to spare, a speed takes too long to reach to be of use. */
    private static final double LEAST_ACCELERATION_MS2 = 0.03;

    /** For ATO's keeping under its limits, and its care over the last metres. */
    private static final double CAUTION = 1.03;

    private static final double STOPPING_S = 2;

    /** Where no speed is enough, the lowest is taken that comes this close to the best time. */
    private static final double NEAR_BEST = 1.02;

    /** What it takes to reach a speed from a stand, and to stop from it again. */
    private record Effort(double timeS, double distanceM) {}

    private final List<Effort> effortByKmh = new ArrayList<>();

    Pace(TrainType train) {
        Effort effort = new Effort(0, 0);
        for (int kmh = 0; kmh <= HIGHEST_KMH; kmh++) {
            effortByKmh.add(effort);
            double speedMs = (kmh + 0.5) / KMH_PER_MS;
            double accelerationMs2 =
                    Math.min(train.maxAccelerationMs2(), train.tractionMs2(speedMs) - train.resistanceMs2(speedMs));
            if (accelerationMs2 < LEAST_ACCELERATION_MS2) {
                break;
            }
            double stepS = (1 / accelerationMs2 + 1 / train.serviceBrakeMs2()) / KMH_PER_MS;
            effort = new Effort(effort.timeS() + stepS, effort.distanceM() + speedMs * stepS);
        }
    }

    int topKmh() {
        return effortByKmh.size() - 1;
    }

    /** The lowest line speed under which these sections together take no longer than a time. */
    int speedKmh(List<Double> distancesM, double allowedS) {
        double enoughS = Math.max(allowedS, NEAR_BEST * timeS(distancesM, HIGHEST_KMH));
        int kmh = LOWEST_KMH;
        while (timeS(distancesM, kmh) > enoughS) {
            kmh += STEP_KMH;
        }
        return kmh;
    }

    private double timeS(List<Double> distancesM, int limitKmh) {
        double totalS = 0;
        for (double distanceM : distancesM) {
            int kmh = Math.min(limitKmh, topKmh());
            while (kmh > 1 && effortByKmh.get(kmh).distanceM() > distanceM) {
                kmh--;
            }
            Effort effort = effortByKmh.get(kmh);
            totalS += CAUTION * (effort.timeS() + (distanceM - effort.distanceM()) * KMH_PER_MS / Math.max(1, kmh))
                    + STOPPING_S;
        }
        return totalS;
    }
}
