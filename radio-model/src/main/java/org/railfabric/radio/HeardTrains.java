package org.railfabric.radio;

import java.util.Arrays;

/** The trains that used one access point lately. They are few, so a plain search beats a map. */
final class HeardTrains {
    private static final long MEMORY_US = 3_000_000;

    /** The first {@code count} are in use; the rest are spare. */
    private HeardTrain[] trains = new HeardTrain[0];

    private int count;
    private long tidiedUs = Long.MIN_VALUE;

    /** Notes where the frame's train is, and forgets the trains that have gone quiet. */
    HeardTrain hear(AirFrame frame) {
        if (frame.nowUs() != tidiedUs) {
            forgetBefore(frame.nowUs() - MEMORY_US);
            tidiedUs = frame.nowUs();
        }
        HeardTrain heard = findOrAdd(frame.train());
        heard.hear(frame);
        return heard;
    }

    int count() {
        return count;
    }

    boolean anyShadows(AirFrame frame, double accessPointM) {
        for (int i = 0; i < count; i++) {
            if (trains[i].shadows(frame, accessPointM)) {
                return true;
            }
        }
        return false;
    }

    private void forgetBefore(long oldestUs) {
        for (int i = count - 1; i >= 0; i--) {
            HeardTrain heard = trains[i];
            if (heard.heardUs() < oldestUs) {
                count--;
                trains[i] = trains[count];
                trains[count] = heard;
            }
        }
    }

    private HeardTrain findOrAdd(int train) {
        for (int i = 0; i < count; i++) {
            if (trains[i].train() == train) {
                return trains[i];
            }
        }
        if (count == trains.length) {
            trains = Arrays.copyOf(trains, count + 1);
            trains[count] = new HeardTrain();
        }
        HeardTrain added = trains[count++];
        added.assignTo(train);
        return added;
    }
}
