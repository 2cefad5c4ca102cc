package org.railfabric.radio;

import java.util.Arrays;
import java.util.Map;

/** What was measured along one corridor. Each answer is NaN where the survey has none. Immutable. */
public final class Survey {
    /** The key of readings that hold for whichever access point a radio is on. */
    public static final int ANY_ACCESS_POINT = -1;

    /** The readings of any access point come first, then those of each by its index. */
    private final Readings[] signalsDbm;

    private final Readings[] losses;

    /** Both maps are by the index of the access point, or {@link #ANY_ACCESS_POINT}. */
    public Survey(Map<Integer, Readings> signalsDbm, Map<Integer, Readings> losses) {
        this.signalsDbm = inOrder(signalsDbm);
        this.losses = inOrder(losses);
    }

    /** Only what was measured of this very access point, as nothing else can tell a radio where to roam. */
    double ownSignalDbm(int accessPoint, double antennaM) {
        return of(signalsDbm, accessPoint).at(antennaM);
    }

    double signalDbm(int accessPoint, double antennaM) {
        return ownOrAny(signalsDbm, accessPoint, antennaM);
    }

    double loss(int accessPoint, double antennaM) {
        return ownOrAny(losses, accessPoint, antennaM);
    }

    private static double ownOrAny(Readings[] all, int accessPoint, double antennaM) {
        double own = of(all, accessPoint).at(antennaM);
        return Double.isNaN(own) ? of(all, ANY_ACCESS_POINT).at(antennaM) : own;
    }

    private static Readings of(Readings[] all, int accessPoint) {
        return accessPoint + 1 < all.length ? all[accessPoint + 1] : Readings.NONE;
    }

    private static Readings[] inOrder(Map<Integer, Readings> byAccessPoint) {
        int highest = byAccessPoint.keySet().stream().reduce(ANY_ACCESS_POINT, Math::max);
        Readings[] all = new Readings[highest + 2];
        Arrays.setAll(all, index -> byAccessPoint.getOrDefault(index - 1, Readings.NONE));
        return all;
    }
}
