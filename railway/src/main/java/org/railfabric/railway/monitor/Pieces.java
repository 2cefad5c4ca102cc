package org.railfabric.railway.monitor;

import java.util.Arrays;

/** The bodies and authorities that lie on one edge in this cycle, in offsets of that edge. */
final class Pieces {
    private int[] trains = new int[0];
    private double[] endsM = new double[0];
    private boolean[] bodies = new boolean[0];
    private int count;

    /** @param train its index among those that are being judged */
    void add(int train, double lowM, double highM, boolean isBody) {
        if (count == trains.length) {
            trains = Arrays.copyOf(trains, 2 * count + 2);
            endsM = Arrays.copyOf(endsM, 2 * trains.length);
            bodies = Arrays.copyOf(bodies, trains.length);
        }
        trains[count] = train;
        endsM[2 * count] = lowM;
        endsM[2 * count + 1] = highM;
        bodies[count++] = isBody;
    }

    int count() {
        return count;
    }

    int train(int piece) {
        return trains[piece];
    }

    double lowM(int piece) {
        return endsM[2 * piece];
    }

    double highM(int piece) {
        return endsM[2 * piece + 1];
    }

    boolean isBody(int piece) {
        return bodies[piece];
    }

    void clear() {
        count = 0;
    }
}
