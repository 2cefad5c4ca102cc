package org.railfabric.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.NonceSource;
import org.railfabric.protocol.Path;

/**
 * Joins a {@link Pilot} to a run, through one UDP socket. The link to the rig, with its sensors and actuators, keeps the
 * wall clock. The links to the railway keep the time that the sensors give, so the run may be paused or sped up.
 */
public final class Device implements LinkListener {
    private static final int PATIENCE_MS = 10_000;
    private static final int SENDER_AT = 4;

    private final DatagramSocket socket;
    private final InetSocketAddress run;
    private final int rigAddress;
    private final Endpoint rig;
    private final Pilot pilot;
    private final List<byte[]> heard = new ArrayList<>();
    private final long startNs = System.nanoTime();

    private Device(Settings settings, DatagramSocket socket) {
        int address = Integer.parseInt(settings.text("address"));
        long atlas = Long.parseLong(settings.text("atlas"));
        this.socket = socket;
        this.run = new InetSocketAddress(settings.text("host"), Integer.parseInt(settings.text("port")));
        this.rigAddress = Integer.parseInt(settings.text("rig"));
        this.rig = new Endpoint(address, atlas, settings, NonceSource.secure(), this::transmit, this);
        this.pilot = new Pilot(
                settings,
                listener -> new Endpoint(address, atlas, settings, NonceSource.secure(), this::transmit, listener));
    }

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("usage: java -jar example-device.jar OUT/devices/TRAIN.properties");
            System.exit(2);
        }
        try (DatagramSocket socket = new DatagramSocket()) {
            System.exit(new Device(new Settings(Paths.get(arguments[0])), socket).work() ? 0 : 1);
        } catch (NoSuchFileException e) {
            System.err.println("error: there is no " + e.getFile() + "; start the run first, which writes it");
            System.exit(2);
        } catch (IOException | IllegalStateException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    /** Returns whether it has had a session. */
    private boolean work() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
        socket.setSoTimeout(50);
        rig.connect(rigAddress, wallMs());
        while (rig.session(rigAddress) == 0 && wallMs() < PATIENCE_MS) {
            listen(packet);
        }
        boolean joined = rig.session(rigAddress) != 0;
        System.out.println(joined ? "In session with the run." : "No session: is the run there, and is the key right?");
        while (rig.session(rigAddress) != 0) {
            listen(packet);
        }
        return joined;
    }

    private void listen(DatagramPacket packet) throws IOException {
        rig.poll(wallMs());
        try {
            socket.receive(packet);
        } catch (SocketTimeoutException quiet) {
            return;
        }
        byte[] telegram = Arrays.copyOf(packet.getData(), packet.getLength());
        if (telegram.length > SENDER_AT + Integer.BYTES
                && ByteBuffer.wrap(telegram).getInt(SENDER_AT) == rigAddress) {
            rig.receive(telegram, 0, telegram.length, Path.A, wallMs());
        } else if (run.getPort() == packet.getPort()) {
            heard.add(telegram);
        }
    }

    /** The sensors come last in a cycle, and the actuators go last in the answer. */
    @Override
    public void onState(int peer, ByteBuffer sensors) {
        rig.sendState(rigAddress, pilot.cycle(sensors, heard), wallMs());
        heard.clear();
    }

    @Override
    public void onCommand(int peer, ByteBuffer payload) {
        throw new IllegalStateException("the rig sends only states");
    }

    private void transmit(int peer, byte[] telegram, int length) {
        try {
            socket.send(new DatagramPacket(telegram, length, run));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long wallMs() {
        return (System.nanoTime() - startNs) / 1_000_000;
    }
}
