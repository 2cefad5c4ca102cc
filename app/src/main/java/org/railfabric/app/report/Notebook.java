package org.railfabric.app.report;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;

/**
 * What a run notes for its report. It grows on disk like the other output, so it costs no memory and survives a resume.
 * Only the build that wrote it reads it.
 */
public final class Notebook {
    static final int CALL = 100;
    static final int RECEPTION = 101;

    /** A reading is its reason, then these bytes, which go into the page as they are. */
    static final int READING_BYTES = 28;

    private static final int UNKNOWN = 0xFFFF;
    private static final double HUNDRED = 100;

    private final DataOutputStream out;
    private final ByteBuffer record = ByteBuffer.allocate(1 + READING_BYTES);

    public Notebook(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    public void add(Observation observation) throws IOException {
        if (observation instanceof Telemetry.Reading reading && reading.reason() != Telemetry.Reason.LIVE) {
            add(reading);
        } else if (observation instanceof Observation.Call call && !call.isPassed()) {
            out.write(
                    record.clear()
                            .put((byte) CALL)
                            .putInt(call.trip())
                            .putInt(call.call())
                            .putLong(call.arrivalUs())
                            .putLong(call.departureUs())
                            .array(),
                    0,
                    record.position());
        } else if (observation instanceof Telemetry.Reception reception) {
            out.writeByte(RECEPTION);
            out.writeInt(reception.accessPoint());
            out.writeLong(reception.frames());
            out.writeByte(reception.lost().size());
            for (Map.Entry<String, Long> lost : reception.lost().entrySet()) {
                out.writeUTF(lost.getKey());
                out.writeLong(lost.getValue());
            }
        }
    }

    /** The layout is that which readings.js reads. */
    private void add(Telemetry.Reading reading) throws IOException {
        record.clear().put((byte) reading.reason().ordinal());
        record.putInt(cycles(reading.timeUs()))
                .putInt(reading.train())
                .putInt(reading.route())
                .putFloat((float) reading.frontM());
        record.putChar(hundredths(Math.abs(reading.speedMs())));
        record.putChar(hundredths(reading.cab().interventionMs()));
        record.putChar((char) Math.min(UNKNOWN, cycles(reading.cab().ageUs())));
        for (int radio = 0; radio < 2; radio++) {
            Telemetry.Antenna antenna =
                    radio < reading.antennas().size() ? reading.antennas().get(radio) : null;
            record.putChar((char) (antenna == null ? UNKNOWN : antenna.accessPoint() % UNKNOWN));
            record.put(
                    antenna == null
                            ? Byte.MIN_VALUE
                            : (byte) Math.max(Byte.MIN_VALUE, Math.min(0, Math.round(antenna.signalDbm()))));
        }
        out.write(record.array());
    }

    /** -1 for never. */
    static int cycles(long us) {
        return us == Time.NEVER ? -1 : (int) (us / Time.CYCLE_US);
    }

    private static char hundredths(double value) {
        return (char) (Double.isNaN(value) ? UNKNOWN : Math.max(0, Math.min(UNKNOWN - 1, Math.round(value * HUNDRED))));
    }
}
