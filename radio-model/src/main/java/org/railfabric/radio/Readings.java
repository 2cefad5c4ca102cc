package org.railfabric.radio;

import java.util.List;

/** One measured quantity along a corridor, in straight lines from reading to reading. Immutable. */
public final class Readings {
    public static final Readings NONE = new Readings(List.of());

    /** A value of NaN marks a gap: nothing is known between the readings on either side of it. */
    public record Reading(double atM, double value) {}

    private final double[] positionsM;
    private final double[] values;

    /** The positions must not descend. */
    public Readings(List<Reading> readings) {
        positionsM = readings.stream().mapToDouble(Reading::atM).toArray();
        values = readings.stream().mapToDouble(Reading::value).toArray();
        for (int i = 1; i < positionsM.length; i++) {
            if (positionsM[i] < positionsM[i - 1]) {
                throw new IllegalArgumentException("The reading at " + positionsM[i] + " m is out of order");
            }
        }
    }

    /** NaN where nothing was measured. */
    double at(double positionM) {
        int last = positionsM.length - 1;
        if (last < 0 || positionM < positionsM[0] || positionM > positionsM[last]) {
            return Double.NaN;
        }
        int next = firstFrom(positionM);
        if (positionsM[next] == positionM) {
            return values[next];
        }
        double share = (positionM - positionsM[next - 1]) / (positionsM[next] - positionsM[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    private int firstFrom(double positionM) {
        int low = 0;
        int high = positionsM.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (positionsM[middle] < positionM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
