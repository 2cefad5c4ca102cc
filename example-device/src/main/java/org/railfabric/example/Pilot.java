package org.railfabric.example;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.Path;

/**
 * The least that works one trip: it logs on, reports, keeps within its authority, stops at each station with its doors
 * shut, and leaves the line at the end. It neither turns back nor changes its route.
 */
final class Pilot implements LinkListener {
    private static final int POSITION_REPORT = 0;
    private static final int AUTHORITY = 1;
    private static final int LOG_OFF = 7;
    private static final int TRIP_REQUEST = 12;
    private static final int TRIP_ASSIGNMENT = 13;
    private static final int ACTUATORS = 0x81;
    private static final int WAITING = 0;
    private static final int ON_LINE = 1;
    private static final int GONE = 2;
    private static final double CYCLE_S = 0.2;

    /** So gentle that, should this program die, the watchdog's late brake still stops the train within its protection. */
    private static final double BRAKE_MS2 = 0.6;

    private static final double SESSIONS_WITHIN_M = 1200;

    private final Settings settings;
    private final Endpoint railway;
    private final int route;
    private final int timetable;
    private final double lengthM;
    private final List<double[]> balises;
    private final List<double[]> zones;
    private final List<double[]> limits;
    private final List<double[]> gradients;
    private final List<double[]> restrictions = new ArrayList<>();
    private List<double[]> calls = List.of();

    private long nowMs;
    private double fixM;
    private double fixOdometerM;
    private int balise;
    private double frontM;
    private double intervalM;
    private double speedMs;

    private int presence = WAITING;
    private int trip = -1;
    private double tripStartS;
    private int call;
    private boolean atStop = true;
    private double leaveS;
    private int zone;
    private int serial;
    private double endM;
    private double protectedM;
    private boolean held;
    private long heardMs;
    private long reportedMs;

    Pilot(Settings settings, Function<LinkListener, Endpoint> endpointFor) {
        this.settings = settings;
        this.railway = endpointFor.apply(this);
        this.timetable = (int) settings.number("timetable");
        this.lengthM = settings.number("train.length_m");
        this.route = (int) settings.table("start").get(0)[0];
        this.fixM = settings.table("start").get(0)[1];
        this.balises = settings.table("route." + route + ".balises");
        this.zones = settings.table("route." + route + ".zones");
        this.limits = settings.table("route." + route + ".limits");
        this.gradients = settings.table("route." + route + ".gradients");
        this.zone = (int) valueAt(zones, fixM);
    }

    /** Returns the message to the actuators. */
    ByteBuffer cycle(ByteBuffer sensors, List<byte[]> telegrams) {
        sense(sensors);
        telegrams.forEach(telegram -> railway.receive(telegram, 0, telegram.length, Path.A, nowMs));
        work();
        if (presence != GONE) {
            keepSessions();
            report();
        }
        railway.poll(nowMs);
        boolean timedOut = presence == ON_LINE && (double) (nowMs - heardMs) > settings.number("radio_timeout_ms");
        ByteBuffer out = message(ACTUATORS).putLong(nowMs).putInt(milli(effortMs2()));
        out.put((byte) (timedOut ? 1 : 0)).put((byte) 0).put((byte) 0).put((byte) presence);
        out.putInt(serial == 0 ? -1 : route).putInt(milli(endM)).putInt(milli(protectedM));
        return out.putInt(trip)
                .putChar((char) call)
                .put((byte) (atStop && trip >= 0 ? 1 : 0))
                .flip();
    }

    private void sense(ByteBuffer in) {
        in.get();
        nowMs = in.getLong();
        double odometerM = (double) in.getLong() / 1000;
        if (presence == WAITING && odometerM != 0) {
            throw new IllegalStateException("the train has moved, and this unit can begin only at the start of a trip");
        }
        speedMs = in.getInt() / 1000.0;
        int lastRead = in.getInt();
        double readAtM = (double) in.getLong() / 1000;
        for (int index = 0; index < balises.size(); index++) {
            if (balises.get(index)[1] == lastRead) {
                balise = index;
                fixM = balises.get(index)[0];
                fixOdometerM = readAtM;
            }
        }
        frontM = fixM + odometerM - fixOdometerM;
        intervalM = settings.number("balise_accuracy_m")
                + settings.number("odometry_error") * (Math.abs(frontM - fixM) + 5);
    }

    private void work() {
        double nowS = (double) nowMs / 1000;
        if (presence == WAITING && serial > 0) {
            presence = ON_LINE;
            railway.disconnect(timetable, nowMs);
        } else if (presence == ON_LINE && !atStop && speedMs == 0 && calls.get(call)[0] - frontM < 1) {
            atStop = true;
            leaveS = Math.max(tripStartS + calls.get(call)[3], nowS + calls.get(call)[4]);
            System.out.println("At call " + call + " of " + (calls.size() - 1) + ".");
        } else if (presence == ON_LINE && atStop && nowS >= leaveS && !held && call < calls.size() - 1) {
            atStop = false;
            call++;
        } else if (presence == ON_LINE
                && atStop
                && nowS >= leaveS
                && !held
                && railway.sendCommand(zone, message(LOG_OFF).flip(), nowMs)) {
            presence = GONE;
            System.out.println("The trip is done.");
        }
    }

    private void keepSessions() {
        if (presence == WAITING) {
            railway.connect(timetable, nowMs);
        }
        for (double[] span : zones) {
            if (span[1] < frontM - SESSIONS_WITHIN_M) {
                railway.disconnect((int) span[2], nowMs);
            } else if (span[0] < frontM + SESSIONS_WITHIN_M) {
                railway.connect((int) span[2], nowMs);
            }
        }
    }

    private void report() {
        if (trip >= 0 && (double) (nowMs - reportedMs) >= settings.number("report_period_ms")) {
            reportedMs = nowMs;
            ByteBuffer out = message(POSITION_REPORT).putInt(route).putInt(balise);
            out.putInt(milli(frontM - balises.get(balise)[0]))
                    .putInt(milli(intervalM))
                    .putInt(milli(lengthM));
            out.putInt(milli(Math.abs(speedMs)))
                    .putInt(serial)
                    .put((byte) presence)
                    .put((byte) 0);
            out.putInt(trip).putChar((char) 0).putChar((char) call).put((byte) (atStop ? 1 : 0));
            railway.sendState(zone, out.flip(), nowMs);
        }
    }

    private double effortMs2() {
        double safeFrontM = frontM + intervalM;
        double toGoM = presence == ON_LINE && !atStop ? Math.min(calls.get(call)[0] - frontM, endM - safeFrontM) : 0;
        if (toGoM < (speedMs == 0 ? 1 : 0.1)) {
            return -2;
        }
        double nextMs = Math.min(settings.number("train.max_speed_ms") - 0.5, approachMs(toGoM, 0));
        for (List<double[]> table : List.of(limits, restrictions)) {
            for (double[] limit : table) {
                if (limit[1] > frontM - intervalM - lengthM) {
                    nextMs = Math.min(nextMs, approachMs(limit[0] - safeFrontM, limit[2] - 0.5));
                }
            }
        }
        return Math.max(-1, Math.min(1, (nextMs - speedMs) / CYCLE_S))
                + 9.81 * valueAt(gradients, frontM - lengthM / 2);
    }

    /** The speed to have after this cycle, on the way down to a target. */
    private double approachMs(double distanceM, double targetMs) {
        return Math.sqrt(targetMs * targetMs + 2 * BRAKE_MS2 * Math.max(0, distanceM - speedMs * CYCLE_S));
    }

    @Override
    public void onOpened(int peer) {
        if (peer == timetable) {
            railway.sendCommand(peer, message(TRIP_REQUEST).putInt(-1).flip(), nowMs);
        }
    }

    /** The newest authority counts, from whichever zone: that is all there is to a handover. */
    @Override
    public void onState(int peer, ByteBuffer in) {
        if (in.get() != AUTHORITY || in.getInt() != route || in.getInt(in.position()) <= serial) {
            return;
        }
        zone = peer;
        heardMs = nowMs;
        serial = in.getInt();
        endM = in.getInt() / 1000.0;
        protectedM = in.getInt() / 1000.0;
        // Past the obstacle, its train and the door request.
        in.position(in.position() + 9);
        restrictions.clear();
        if (in.get() != 0) {
            restrictions.add(new double[] {0, endM, settings.number("restricted_speed_ms")});
        }
        boolean hasOrders = in.hasRemaining();
        held = hasOrders && in.get() != 0;
        for (int count = hasOrders ? in.getShort() : 0; count > 0; count--) {
            restrictions.add(new double[] {in.getInt() / 1000.0, in.getInt() / 1000.0, in.getInt() / 1000.0});
        }
    }

    @Override
    public void onCommand(int peer, ByteBuffer in) {
        if (in.get() == TRIP_ASSIGNMENT && trip < 0) {
            trip = in.getInt();
            calls = settings.table("pattern." + in.getInt() + ".calls");
            tripStartS = (double) in.getLong() / 1e6;
            leaveS = tripStartS;
        }
    }

    /** Of rows that are a start, an end and a value. */
    private static double valueAt(List<double[]> rows, double atM) {
        return rows.stream().filter(row -> row[1] > atM).findFirst().orElse(rows.get(rows.size() - 1))[2];
    }

    private static ByteBuffer message(int type) {
        return ByteBuffer.allocate(64).put((byte) type);
    }

    private static int milli(double value) {
        return (int) Math.round(value * 1000);
    }
}
