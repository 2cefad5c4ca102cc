package org.railfabric.scenario.device;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railfabric.railway.Time;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** All that a device has sent, by the cycle that took it up. It only grows, and any thread may use it. */
public final class Tape {
    /** One cycle's. Of the messages to the actuators, only the newest counts; it is empty if none came. */
    public record Input(byte[] actuators, List<byte[]> telegrams) {}

    public static final Input NOTHING = new Input(new byte[0], List.of());

    private static final String HEADER = "railfabric recording 1";
    private static final Pattern LINE = Pattern.compile("(\\d{1,12}) (actuators|telegram) (\\p{XDigit}{2,2800})");
    private static final HexFormat HEX = HexFormat.of();

    private final NavigableMap<Long, Input> inputs = new TreeMap<>();
    private final StringBuilder text = new StringBuilder(HEADER + "\n");

    static byte[] bytesOf(Path file, Place namedAt) {
        return Documents.bytesOf(file, namedAt, Limit.RECORDING_BYTES);
    }

    static Tape read(byte[] bytes, String name) {
        Iterator<String> lines = Encoding.decode(bytes, name).lines().iterator();
        if (!lines.hasNext() || !lines.next().strip().equals(HEADER)) {
            throw new Place(name, 1, "").error("this build reads only recordings that begin '" + HEADER + "'");
        }
        SortedMap<Long, Input> inputs = new TreeMap<>();
        for (int number = 2; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (!line.isEmpty()) {
                readLine(line, new Place(name, number, ""), inputs);
            }
        }
        Tape tape = new Tape();
        inputs.forEach(tape::add);
        return tape;
    }

    private static void readLine(String line, Place place, Map<Long, Input> inputs) {
        Matcher parts = LINE.matcher(line);
        long timeUs = parts.matches() ? Long.parseLong(parts.group(1)) * Time.MILLISECOND_US : -1;
        if (timeUs % Time.CYCLE_US != 0 || parts.group(3).length() % 2 != 0) {
            throw place.error(
                    "a line is a cycle's time in ms, 'actuators' or 'telegram', and its bytes in hexadecimal");
        }
        Input input = inputs.computeIfAbsent(timeUs, time -> new Input(new byte[0], new ArrayList<>()));
        byte[] bytes = HEX.parseHex(parts.group(3));
        if (parts.group(2).equals("telegram")) {
            input.telegrams().add(bytes);
        } else {
            inputs.put(timeUs, new Input(bytes, input.telegrams()));
        }
    }

    public synchronized void add(long timeUs, Input input) {
        inputs.put(timeUs, input);
        long timeMs = timeUs / Time.MILLISECOND_US;
        for (byte[] telegram : input.telegrams()) {
            text.append(timeMs)
                    .append(" telegram ")
                    .append(HEX.formatHex(telegram))
                    .append('\n');
        }
        if (input.actuators().length > 0) {
            text.append(timeMs)
                    .append(" actuators ")
                    .append(HEX.formatHex(input.actuators()))
                    .append('\n');
        }
    }

    public synchronized Input at(long cycleUs) {
        return inputs.getOrDefault(cycleUs, NOTHING);
    }

    /** Whether it has an input for this cycle, or a later one. */
    public synchronized boolean reaches(long cycleUs) {
        return inputs.ceilingKey(cycleUs) != null;
    }

    public synchronized byte[] toBytes() {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
