package org.railfabric.actors;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Cab;
import org.railfabric.railway.truth.Truth;

/** The messages between a train's sensors and actuators and its external onboard unit, as docs/equipment.md has them. */
final class TrainWires {
    private static final byte SENSORS = (byte) 0x80;
    private static final byte ACTUATORS = (byte) 0x81;
    private static final double THOUSAND = 1000;

    enum Presence {
        WAITING,
        ON_LINE,
        GONE
    }

    /**
     * What the unit asks of the train, and what it tells the monitor and the log.
     *
     * @param sensedUs the time of the sensors that it answers, so that repeating it cannot feed the watchdog
     * @param brake null while the emergency brake is released
     * @param route that of the authority that it obeys, or {@link Truth.TrainBody#NO_AUTHORITY}
     * @param atStop it stands at that call of that trip
     */
    record Actuators(
            long sensedUs,
            double effortMs2,
            @Nullable BrakeCause brake,
            boolean doorsOpen,
            boolean reversed,
            Presence presence,
            int route,
            double endM,
            double protectedM,
            int trip,
            int call,
            boolean atStop) {}

    private double odometerM;
    private int balise = -1;
    private double baliseAtM;

    /** Totals, not steps, so that a lost message costs nothing. */
    ByteBuffer sensors(Cab cab, long nowUs, ByteBuffer out) {
        odometerM += cab.travelledM();
        for (Cab.BaliseReading reading : cab.balises()) {
            balise = reading.balise();
            baliseAtM = odometerM - reading.sinceM();
        }
        out.clear().put(SENSORS).putLong(nowUs / Time.MILLISECOND_US);
        out.putLong(Math.round(odometerM * THOUSAND));
        // Zero means standing, so the slowest movement must not be rounded to it.
        out.putInt((int) Math.copySign(Math.ceil(Math.abs(cab.speedMs()) * THOUSAND), cab.speedMs()));
        out.putInt(balise).putLong(Math.round(baliseAtM * THOUSAND));
        out.putInt((int) Math.round(cab.lengthM() * THOUSAND)).putChar((char) Math.round(cab.slipShare() * THOUSAND));
        return out.put((byte) (cab.doorsClosed() ? 1 : 0)).put((byte) (cab.doorsObstructed() ? 1 : 0));
    }

    static Actuators actuators(ByteBuffer in, Vetting vetting, int train) {
        Vetting.require(in.get() == ACTUATORS, "its type is not that of a train's actuators");
        long sensedUs = Math.max(0, Math.min(Integer.MAX_VALUE * 1000L, in.getLong())) * Time.MILLISECOND_US;
        double effortMs2 = in.getInt() / THOUSAND;
        int brake = Vetting.index(in.get(), BrakeCause.DEVICE_SILENT.ordinal() + 1, "emergency brake");
        Actuators asked = new Actuators(
                sensedUs,
                effortMs2,
                brake == 0 ? null : BrakeCause.values()[brake - 1],
                in.get() != 0,
                in.get() != 0,
                Presence.values()[Vetting.index(in.get(), Presence.values().length, "presence")],
                in.getInt(),
                in.getInt() / THOUSAND,
                in.getInt() / THOUSAND,
                in.getInt(),
                in.getChar(),
                in.get() != 0);
        if (asked.route() != Truth.TrainBody.NO_AUTHORITY) {
            vetting.route(asked.route());
        }
        if (asked.atStop()) {
            Vetting.index(
                    asked.call(),
                    vetting.tripOf(train, asked.trip()).pattern().calls().size(),
                    "call");
        }
        return asked;
    }
}
