package org.railfabric.app;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.railfabric.cluster.Timer;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.protocol.Transmitter;

/** A device for a test to script, written from docs/equipment.md. It plays until the run lets go of it. */
abstract class Rig implements LinkDirectory, LinkListener {
    final Properties settings = new Properties();
    long nowMs;
    Endpoint railway;
    private final List<byte[]> heard = new ArrayList<>();
    private final Timer wall = new Timer();
    private Endpoint rig;

    /** Returns the message to the actuators, from after its type and time. */
    abstract ByteBuffer cycle(ByteBuffer sensors, ByteBuffer actuators);

    void hear(int peer, ByteBuffer message) {}

    int number(String key) {
        return Integer.parseInt(settings.getProperty(key));
    }

    List<double[]> table(String key) {
        return Stream.of(settings.getProperty(key).split("; "))
                .filter(row -> !row.isEmpty())
                .map(row -> Stream.of(row.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    void play(Running run, Path file) throws IOException {
        run.await("the device's file", () -> Files.exists(file));
        settings.load(new StringReader(Files.readString(file)));
        try (DatagramSocket socket = new DatagramSocket()) {
            Transmitter out = (peer, bytes, length) ->
                    send(socket, new DatagramPacket(bytes, length, InetAddress.getLoopbackAddress(), number("port")));
            long atlas = Long.parseLong(settings.getProperty("atlas"));
            rig = new Endpoint(number("address"), atlas, this, NonceSource.secure(), out, this);
            railway = new Endpoint(number("address"), atlas, this, NonceSource.secure(), out, this);
            rig.connect(number("rig"), wallMs());
            socket.setSoTimeout(20);
            while (rig.session(number("rig")) == 0 && !wall.hasRun(Duration.ofMinutes(1))) {
                listen(socket);
            }
            while (rig.session(number("rig")) != 0) {
                listen(socket);
            }
        }
    }

    private static void send(DatagramSocket socket, DatagramPacket packet) {
        try {
            socket.send(packet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void listen(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
        rig.poll(wallMs());
        try {
            socket.receive(packet);
        } catch (SocketTimeoutException quiet) {
            return;
        }
        if (ByteBuffer.wrap(packet.getData()).getInt(4) == number("rig")) {
            rig.receive(packet.getData(), 0, packet.getLength(), org.railfabric.protocol.Path.A, wallMs());
        } else {
            heard.add(Arrays.copyOf(packet.getData(), packet.getLength()));
        }
    }

    private long wallMs() {
        return wall.elapsedNs() / 1_000_000;
    }

    @Override
    public void onState(int peer, ByteBuffer payload) {
        if (peer != number("rig")) {
            hear(peer, payload);
            return;
        }
        byte type = payload.get();
        nowMs = payload.getLong();
        heard.forEach(telegram -> railway.receive(telegram, 0, telegram.length, org.railfabric.protocol.Path.A, nowMs));
        heard.clear();
        ByteBuffer actuators =
                cycle(payload, ByteBuffer.allocate(200).put((byte) (type + 1)).putLong(nowMs));
        railway.poll(nowMs);
        rig.sendState(peer, actuators.flip(), wallMs());
    }

    @Override
    public void onCommand(int peer, ByteBuffer payload) {
        hear(peer, payload);
    }

    @Override
    public byte[] keyFor(int peer) {
        return HexFormat.of().parseHex(settings.getProperty("key"));
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        int[] link = Arrays.stream(table(settings.containsKey("link." + peer) ? "link." + peer : "link")
                        .get(0))
                .mapToInt(value -> (int) value)
                .toArray();
        return new LinkSettings(link[0], link[1], link[2], link[3], link[4], link[5], link[6], link[7]);
    }
}
