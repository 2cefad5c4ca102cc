package org.railfabric.railway.truth;

import org.railfabric.railway.Lapse;

/** The lapses of one train in this cycle, and how large each is. */
public final class Lapses implements Lapse.Present {
    private int present;
    private int noticed;
    private int noticedBefore;
    private int satellitesLeft = Integer.MAX_VALUE;
    private int badSignals;
    private double biasM;
    private double mapShiftM;

    /** Returns whether it made a difference in the last cycle. */
    public boolean add(Lapse lapse) {
        present |= lapse.bit();
        return (noticedBefore & lapse.bit()) != 0;
    }

    public boolean hideSatellites(int left) {
        satellitesLeft = Math.min(satellitesLeft, left);
        return add(Lapse.SATELLITES_HIDDEN);
    }

    public boolean spoilSignals(int count, double errorM) {
        badSignals += count;
        biasM += errorM;
        return add(Lapse.BAD_SIGNALS);
    }

    public boolean shiftMap(double byM) {
        mapShiftM += byM;
        return add(Lapse.STALE_MAP);
    }

    @Override
    public boolean has(Lapse lapse) {
        noticed |= present & lapse.bit();
        return (present & lapse.bit()) != 0;
    }

    public int satellitesOf(int inOpenSky) {
        return has(Lapse.SATELLITES_HIDDEN) ? Math.min(inOpenSky, satellitesLeft) : inOpenSky;
    }

    public int badSignals() {
        return has(Lapse.BAD_SIGNALS) ? badSignals : 0;
    }

    public double biasM() {
        return biasM;
    }

    public double mapShiftM() {
        return has(Lapse.STALE_MAP) ? mapShiftM : 0;
    }

    void clear() {
        noticedBefore = noticed;
        noticed = 0;
        present = 0;
        satellitesLeft = Integer.MAX_VALUE;
        badSignals = 0;
        biasM = 0;
        mapShiftM = 0;
    }
}
