package org.railfabric.railway.atlas;

/** Look-ups in an ascending array of positions. */
public final class Positions {
    private Positions() {}

    /** The index of the last position that is not beyond {@code positionM}, or -1. */
    public static int lastUpTo(double[] ascendingM, double positionM) {
        int low = 0;
        int high = ascendingM.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascendingM[middle] <= positionM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
