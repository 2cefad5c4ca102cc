package org.railfabric.railway.etcs.cab;

import org.railfabric.railway.Time;
import org.railfabric.railway.etcs.Design;

/** Where ETCS believes the front to be, from the wheels and the last balise group alone. */
public final class Reckoning {
    private static final double SHARE = 0.05;

    private final boolean bySpeed;
    private final double wheelShare;
    private double leastM;
    private double mostM;

    /** Wheels that are worse than the specification allows widen the interval faster. */
    public Reckoning(boolean bySpeed, double wheelError) {
        this.bySpeed = bySpeed;
        this.wheelShare = 1.1 * wheelError;
    }

    /** 2 km/h below 30 km/h, rising evenly to 12 km/h at 500 km/h. */
    static double speedErrorMs(double speedMs) {
        return (2 + Math.max(0, 3.6 * speedMs - 30) * 10 / 470) / 3.6;
    }

    public void advance(double travelledM, double slipShare) {
        double runM = Math.abs(travelledM);
        double errorM = bySpeed && runM > 0 ? speedErrorMs(runM / Time.CYCLE_S) * Time.CYCLE_S : SHARE * runM;
        errorM = Math.max(errorM, wheelShare * runM) + runM * slipShare / (1 - slipShare);
        leastM += travelledM - errorM;
        mostM += travelledM + errorM;
    }

    public void reset(double atM, double doubtM) {
        leastM = atM - Design.ACCURACY_M - doubtM;
        mostM = atM + Design.ACCURACY_M + doubtM;
    }

    /** A vague fix may still narrow the interval, but never widens it. */
    void narrow(double atM, double doubtM) {
        leastM = Math.max(leastM, atM - Design.ACCURACY_M - doubtM);
        mostM = Math.min(mostM, atM + Design.ACCURACY_M + doubtM);
    }

    boolean agreesWith(double atM, double doubtM) {
        return atM + doubtM >= leastM && atM - doubtM <= mostM;
    }

    public double intervalM() {
        return (mostM - leastM) / 2;
    }

    double estimateM() {
        return (leastM + mostM) / 2;
    }

    double leastM() {
        return leastM;
    }

    double mostM() {
        return mostM;
    }
}
