package org.railfabric.railway.journal;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.onboard.Indication;

/** What is observed only because somebody is looking: the report, the console, a capture or a device. No result depends on it. */
public sealed interface Telemetry extends Observation {
    /**
     * A train as it really is, and what its cab shows.
     *
     * @param frontM along {@code route}, which is that of its last authority
     * @param authorityM the distance left; NaN if it holds no authority
     * @param lost radio telegrams to and from it so far; likewise {@code handovers}
     */
    record Reading(
            long timeUs,
            Reason reason,
            int train,
            int route,
            double frontM,
            double speedMs,
            double authorityM,
            Indication cab,
            List<Antenna> antennas,
            long lost,
            long handovers)
            implements Telemetry {}

    /** Why a reading was taken. All but the last are for the report. */
    enum Reason {
        ROUTINE,
        CLOSE_UP,
        TROUBLE,
        LIVE
    }

    record Antenna(int accessPoint, double signalDbm, boolean handingOver) {}

    /** An access point's whole run: the frames that reached it, and those that it lost, by reason. */
    record Reception(long timeUs, int accessPoint, long frames, Map<String, Long> lost) implements Telemetry {}

    /** What the signals or barriers of one entity show, by name. A signal that is left out is at stop. */
    record Showing(long timeUs, int entity, Map<String, String> states) implements Telemetry {}

    record SwitchState(long timeUs, int turnout, Lie lie) implements Telemetry {}

    /**
     * A telegram at one end of a link that is tapped.
     *
     * @param path the one that it came by, or {@link #SENT}
     * @param verdict the safety layer's; empty if it was sent, or if a device judges it
     */
    record Packet(long timeUs, int entity, int peer, int path, long arrivalUs, String verdict, byte[] bytes)
            implements Telemetry {
        public static final int SENT = -1;
    }

    /** A telegram to or from a tapped train was lost on every path. */
    record Silence(long timeUs, int train, int sender, String reason) implements Telemetry {}

    /** A telegram that has reached an external device's port, or a message from its sensors. */
    record ToDevice(long timeUs, int device, boolean isTelegram, byte[] bytes) implements Telemetry {}
}
