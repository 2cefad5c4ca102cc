package org.railfabric.app.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Watch;
import org.railfabric.railway.journal.Telemetry.Packet;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.file.BadInput;

/**
 * Writes telegrams as a pcapng file. Each is put in a made-up UDP packet between made-up hosts, which are named after
 * their entities.
 */
public final class Capture {
    static final String FILE = "telegrams.pcapng";

    private static final List<String> INTERFACES = List.of("sent", "path A", "path B");
    private static final int SECTION = 0x0A0D0D0A;
    private static final int BYTE_ORDER = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int NAMES = 4;
    private static final int PACKET = 6;
    private static final int COMMENT = 1;
    private static final int INTERFACE_NAME = 2;
    private static final int IPV4_NAME = 1;
    private static final short LINK_IPV4 = 228;
    private static final int FIRST_HOST = 0x0A000001;
    private static final short PORT = 7400;
    private static final int IP_BYTES = 20;
    private static final int UDP_BYTES = 8;

    private final OutputStream out;
    private final List<Watch.Link> links;

    /** Those of one cycle, which are written in the order of their instants. */
    private final List<Packet> held = new ArrayList<>();

    Capture(OutputStream out, List<Watch.Link> links) {
        this.out = out;
        this.links = links;
    }

    /** Reads {@code --pcap}: an entity, two with a slash between them, or {@code all}. */
    public static List<Watch.Link> links(List<String> given, Roster roster) {
        return given.stream().map(text -> link(text, roster)).toList();
    }

    private static Watch.Link link(String text, Roster roster) {
        if (text.equals("all")) {
            return new Watch.Link(Watch.Link.ANY, Watch.Link.ANY);
        }
        // A name may itself hold a slash.
        for (int at = text.indexOf('/'); at >= 0; at = text.indexOf('/', at + 1)) {
            if (roster.named(text.substring(0, at)) != null && roster.named(text) == null) {
                return new Watch.Link(
                        addressOf(text.substring(0, at), roster), addressOf(text.substring(at + 1), roster));
            }
        }
        return new Watch.Link(addressOf(text, roster), Watch.Link.ANY);
    }

    private static int addressOf(String name, Roster roster) {
        Roster.Member member = roster.named(name);
        if (member == null || Phase.of(member) != Phase.CONTROL) {
            throw new BadInput("--pcap: '" + name + "' is no train or controller; give one such as "
                    + roster.all(Roster.Kind.ZONE).get(0).name()
                    + ", two as TRAIN/ZONE, or 'all'. 'railfabric check' lists the names");
        }
        return member.address();
    }

    void begin(Roster roster) throws IOException {
        block(
                SECTION,
                ByteBuffer.allocate(16)
                        .putInt(BYTE_ORDER)
                        .putShort((short) 1)
                        .putShort((short) 0)
                        .putLong(-1)
                        .array());
        for (String name : INTERFACES) {
            block(
                    INTERFACE,
                    ByteBuffer.allocate(8).putShort(LINK_IPV4).array(),
                    option(INTERFACE_NAME, utf8(name)),
                    new byte[4]);
        }
        for (Roster.Member member : roster.all()) {
            if (Phase.of(member) == Phase.CONTROL) {
                byte[] name = utf8(member.name() + "\0");
                byte[] entry = ByteBuffer.allocate(4 + name.length)
                        .putInt(FIRST_HOST + member.address())
                        .put(name)
                        .array();
                block(NAMES, option(IPV4_NAME, entry), new byte[4]);
            }
        }
    }

    /** A console's trains are tapped too, and are left out here. */
    void add(Packet packet) throws IOException {
        if (!held.isEmpty() && held.get(0).timeUs() != packet.timeUs()) {
            flush();
        }
        if (links.stream().anyMatch(link -> link.includes(packet.entity(), packet.peer()))) {
            held.add(packet);
        }
    }

    /** Between two cycles. */
    void flush() throws IOException {
        held.sort(Comparator.comparingLong(Packet::arrivalUs));
        for (Packet packet : held) {
            byte[] bytes = inUdp(packet);
            ByteBuffer head = ByteBuffer.allocate(20).putInt(packet.path() + 1).putLong(packet.arrivalUs());
            head.putInt(bytes.length).putInt(bytes.length);
            byte[] verdict = packet.verdict().isEmpty()
                    ? new byte[0]
                    : option(COMMENT, utf8(packet.verdict().toLowerCase(Locale.ROOT)));
            block(PACKET, head.array(), padded(bytes), verdict, new byte[4]);
        }
        held.clear();
    }

    private static byte[] inUdp(Packet packet) {
        boolean sent = packet.path() == Packet.SENT;
        ByteBuffer ip = ByteBuffer.allocate(IP_BYTES + UDP_BYTES + packet.bytes().length);
        // Version 4 with no options; not fragmented; 64 hops; UDP.
        ip.putShort((short) 0x4500).putShort((short) ip.capacity()).putInt(0).putInt(0x40110000);
        ip.putInt(FIRST_HOST + (sent ? packet.entity() : packet.peer()))
                .putInt(FIRST_HOST + (sent ? packet.peer() : packet.entity()));
        int sum = 0;
        for (int at = 0; at < IP_BYTES; at += 2) {
            sum += ip.getChar(at);
            sum = (sum & 0xFFFF) + (sum >>> 16);
        }
        ip.putShort(10, (short) ~sum);
        ip.putShort(PORT)
                .putShort(PORT)
                .putShort((short) (ip.capacity() - IP_BYTES))
                .putShort((short) 0);
        return ip.put(packet.bytes()).array();
    }

    private void block(int type, byte[]... parts) throws IOException {
        int length = 3 * Integer.BYTES
                + Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteBuffer block = ByteBuffer.allocate(length).putInt(type).putInt(length);
        Stream.of(parts).forEach(block::put);
        out.write(block.putInt(length).array());
    }

    private static byte[] option(int code, byte[] value) {
        return padded(ByteBuffer.allocate(4 + value.length)
                .putShort((short) code)
                .putShort((short) value.length)
                .put(value)
                .array());
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
