package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Message.MovementAuthority;

/** Decides in each cycle whether the train must be stopped, and applies the emergency brake if so. */
final class Supervision {
    /** For the zone's answer to a fresh position to arrive. */
    private static final long SETTLING_US = 3 * Time.SECOND_US;

    private final double protectionM;
    private final Cab cab;
    private final Logbook logbook;
    private final Odometry odometry;
    private final ZoneContact zones;
    private final Protection protection;
    private final @Nullable Guidance guidance;

    private final EmergencyBrake emergencyBrake;
    private boolean stopped;
    private boolean parked;
    private long unsettledUs;

    /** A train with no cab signals has no guidance. */
    Supervision(Bus bus, Protection protection, @Nullable Guidance guidance) {
        this.guidance = guidance;
        this.protectionM = bus.railway().signalling().protectionM();
        this.cab = bus.cab();
        this.logbook = bus.logbook();
        this.odometry = bus.odometry();
        this.zones = bus.zones();
        this.protection = protection;

        this.emergencyBrake = new EmergencyBrake(bus.railway().signalling().brakeReleaseUs(), logbook);
    }

    /** The parking brake holds the train until it has a position and an authority. Their lack is then no emergency. */
    void park(long nowUs) {
        parked = true;
        unsettledUs = nowUs;
    }

    void step(@Nullable BrakeCause alarm, boolean cutOut, boolean doorsReleased, long nowUs) {
        MovementAuthority authority = zones.authority();
        if (authority != null) {
            odometry.checkSwitches(authority.protectedM());
        }
        BrakeCause cause = alarm == null && guidance != null ? guidance.tripCause() : alarm;
        if (parked || cutOut) {
            // With protection cut out, it is the driver who stops for these.
            boolean blind = authority == null || odometry.isLost() || zones.hasTimedOut(nowUs);
            unsettledUs = blind ? nowUs : unsettledUs;
            parked &= nowUs - unsettledUs < SETTLING_US;
            stopped = parked || blind || cause != null;
            cause = cutOut ? null : cause;
        } else {
            stopped = false;
            cause = cause != null ? cause : protection.supervise(cab.speedMs(), dangerM(), doorsReleased);
            cause = cause == null && zones.hasTimedOut(nowUs) ? BrakeCause.RADIO_TIMEOUT : cause;
        }
        if (emergencyBrake.update(cause, cab.speedMs(), nowUs)) {
            logbook.emergencyBrake(requireNonNull(cause), zones.predicament(nowUs));
        }
        cab.applyEmergencyBrake(emergencyBrake.isApplied());
    }

    /** The point that protection keeps the train short of. */
    double dangerM() {
        return guidance == null || zones.authority() == null ? zonesDangerM() : guidance.dangerM();
    }

    double zonesDangerM() {
        MovementAuthority authority = zones.authority();
        return authority == null ? odometry.safeFrontM() : authority.endM() + protectionM;
    }

    boolean isParked() {
        return parked;
    }

    boolean mayMove() {
        return !stopped && !emergencyBrake.isApplied();
    }

    boolean isEmergencyBraked() {
        return emergencyBrake.isApplied();
    }
}
