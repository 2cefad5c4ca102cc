package org.railfabric.railway.onboard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.Orders;

/** What one cycle's driving and protection go by. It begins as the zone's authority, and each cab signal has its say. */
public final class Guidance {
    public static final double NO_RELEASE = Double.NEGATIVE_INFINITY;

    private final List<Orders.Restriction> restrictions = new ArrayList<>();
    private double endM;
    private double dangerM;
    private double releaseMs = NO_RELEASE;
    private boolean braking;
    private @Nullable BrakeCause trip;
    private String mode = "";
    private double shownEndM = Double.NaN;

    void begin(double authorityEndM, double authorityDangerM) {
        restrictions.clear();
        endM = authorityEndM;
        dangerM = authorityDangerM;
        releaseMs = NO_RELEASE;
        braking = false;
        trip = null;
        mode = "";
        shownEndM = authorityEndM;
    }

    /** The train is driven to this end and protected at this point, and up to the release speed not at all. */
    public void replace(double newEndM, double newDangerM, double newReleaseMs) {
        endM = newEndM;
        dangerM = newDangerM;
        releaseMs = newReleaseMs;
    }

    /** The driver stops here at the latest. Protection does not enforce it. */
    public void stopAt(double atM) {
        endM = Math.min(endM, atM);
    }

    public void restrict(double fromM, double toM, double speedMs) {
        restrictions.add(new Orders.Restriction(fromM, toM, speedMs));
    }

    public void applyServiceBrake() {
        braking = true;
    }

    public void trip(BrakeCause cause) {
        trip = cause;
    }

    public void show(String cabMode, double cabEndM) {
        mode = cabMode;
        shownEndM = cabEndM;
    }

    public double endM() {
        return endM;
    }

    boolean isBraking() {
        return braking;
    }

    double dangerM() {
        return dangerM;
    }

    double releaseMs() {
        return releaseMs;
    }

    List<Orders.Restriction> restrictions() {
        return restrictions;
    }

    @Nullable
    BrakeCause tripCause() {
        return trip;
    }

    /** Empty if no cab signal has a mode of its own. */
    String mode() {
        return mode;
    }

    double shownEndM() {
        return shownEndM;
    }
}
