package org.railfabric.actors;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.onboard.Indication;
import org.railfabric.railway.truth.Vehicle;

/** Takes one train's readings: those that are planned, more while it is in trouble, and yet more for a console. */
final class TrainRecorder {
    private static final long AFTERMATH_US = 45 * Time.SECOND_US;
    private static final long LIVE_US = 2 * Time.CYCLE_US;

    private final Desk desk;
    private final Vehicle vehicle;
    private final TrainRadio radio;
    private final long worryUs;
    private final long hopelessUs;
    private int route;
    private long troubledUntilUs;

    TrainRecorder(Desk desk, Vehicle vehicle, TrainRadio radio, int route) {
        Signalling design = desk.scenario.railway().signalling();
        this.desk = desk;
        this.vehicle = vehicle;
        this.radio = radio;
        this.route = route;
        this.worryUs = Math.max(design.radioTimeoutUs() / 3, 2 * design.reportPeriodUs());
        this.hopelessUs = design.radioTimeoutUs() + Time.CYCLE_US;
    }

    /** Null if no reading is due in this cycle. */
    Telemetry.@Nullable Reason due(long heardUs) {
        Probes probes = desk.probes();
        long nowUs = desk.nowUs;
        if (vehicle.isEmergencyBraked() && vehicle.trueSpeedMs() != 0) {
            troubledUntilUs = nowUs + AFTERMATH_US;
        }
        if (probes.watch.report()) {
            boolean second = nowUs % Time.SECOND_US == 0;
            Telemetry.Reason planned = second ? probes.plannedReading(desk.address, nowUs) : null;
            if (planned != null) {
                return planned;
            }
            long ageUs = nowUs - heardUs;
            if ((ageUs > worryUs && ageUs <= hopelessUs) || (second && nowUs < troubledUntilUs)) {
                return Telemetry.Reason.TROUBLE;
            }
        }
        return probes.watch.live() && nowUs % LIVE_US == 0 ? Telemetry.Reason.LIVE : null;
    }

    /** The route of its authority, which places the train from now on. */
    void takesRoute(int id) {
        route = id;
    }

    /** A reading with no place breaks the train's line in the report, where it has been off the track. */
    void comesBack(Indication cab) {
        if (desk.probes().watch.report()) {
            read(Telemetry.Reason.TROUBLE, cab, Double.NaN);
            read(Telemetry.Reason.TROUBLE, cab);
        }
    }

    void read(Telemetry.Reason reason, Indication cab) {
        read(
                reason,
                cab,
                vehicle.footprint().frontOn(desk.scenario.railway().atlas().route(route)));
    }

    private void read(Telemetry.Reason reason, Indication cab, double frontM) {
        desk.observe(new Telemetry.Reading(
                desk.nowUs,
                reason,
                desk.address,
                route,
                frontM,
                vehicle.trueSpeedMs(),
                cab.endM() - frontM,
                cab,
                radio.antennas(),
                desk.totals.get(Totals.Count.RADIO_TELEGRAMS_LOST),
                radio.handovers()));
    }
}
