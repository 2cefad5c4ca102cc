package org.railfabric.app.device;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.TelegramBytes;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Timer;
import org.railfabric.protocol.CloseReason;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.protocol.Path;
import org.railfabric.protocol.Verdict;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.scenario.Amendment;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.device.Tape;
import org.railfabric.scenario.file.BadInput;

/**
 * One device's socket. The device first opens a session with the rig, which carries its sensors and actuators and proves
 * where it is. Only whole telegrams from there go on to the railway; all else is dropped, and leaves no trace in the run.
 */
final class DevicePort implements LinkDirectory, LinkListener {
    static final int RIG = Integer.MAX_VALUE;
    static final LinkSettings RIG_LINK = new LinkSettings(500, 2000, 3000, 10_000, 200, 60_000, 1000, 1);

    /** How long a cycle waits for a slow answer. After a few in vain, the run goes on without. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private static final int MISSES_WAITED_FOR = 4;
    private static final int MOST_READ_AT_ONCE = 1000;
    private static final int MOST_TELEGRAMS_A_CYCLE = 256;

    final Device device;
    private final Consumer<String> warn;
    private final DatagramChannel channel;
    private final Endpoint rig;
    private final ByteBuffer datagram = ByteBuffer.allocate(TelegramBytes.LONGEST + 1);
    private final Timer sinceOpened = new Timer();
    private final Timer sinceSensors = new Timer();
    private @Nullable SocketAddress home;
    private @Nullable SocketAddress caller;
    private List<byte[]> telegrams = new ArrayList<>();
    private byte[] actuators = new byte[0];
    private long awaitedMs = -1;
    private long answeredMs = -1;
    private int misses;
    private boolean begun;
    private long dropped;

    DevicePort(Scenario scenario, Device device, Consumer<String> warn) {
        this.device = device;
        this.warn = warn;
        this.rig = new Endpoint(
                RIG, scenario.railway().atlas().version(), this, NonceSource.secure(), this::transmit, this);
        this.channel = open(device);
    }

    private static DatagramChannel open(Device device) {
        InetSocketAddress address = new InetSocketAddress(device.host(), device.port());
        if (address.isUnresolved()) {
            throw device.place().error("cannot find the address of " + device.host());
        }
        DatagramChannel opened = null;
        try {
            opened = DatagramChannel.open();
            opened.bind(address).configureBlocking(false);
            return opened;
        } catch (IOException e) {
            CloseHelper.quietClose(opened);
            throw device.place()
                    .error("cannot listen at " + device.host() + ":" + device.port() + ": " + BadInput.reason(e)
                            + "; choose another 'host' or 'port'");
        }
    }

    int number() {
        return channel.socket().getLocalPort();
    }

    private long wallMs() {
        return TimeUnit.NANOSECONDS.toMillis(sinceOpened.elapsedNs());
    }

    void listen() {
        try {
            for (int count = 0;
                    count < MOST_READ_AT_ONCE && (caller = channel.receive(datagram.clear())) != null;
                    count++) {
                dropped += take(new TelegramBytes(Arrays.copyOf(datagram.array(), datagram.position()))) ? 0 : 1;
            }
        } catch (IOException e) {
            throw new PlatformFailure(
                    "the port of " + device.member().name() + " has failed: " + BadInput.reason(e), e);
        }
        caller = null;
        rig.poll(wallMs());
    }

    private boolean take(TelegramBytes telegram) {
        if (!telegram.fits() || telegram.sender() != device.address()) {
            return false;
        }
        if (telegram.receiver() == RIG) {
            Verdict verdict = rig.receive(telegram.bytes(), 0, telegram.bytes().length, Path.A, wallMs());
            home = verdict == Verdict.ACCEPTED ? caller : home;
            return !verdict.isRejection();
        }
        boolean wanted = Objects.equals(caller, home)
                && rig.session(device.address()) != 0
                && telegram.hasGoodCrc()
                && telegrams.size() < MOST_TELEGRAMS_A_CYCLE;
        return wanted && telegrams.add(telegram.bytes());
    }

    /** An answer to a call goes to the caller, who has proven nothing yet. */
    private void transmit(int peer, byte[] telegram, int length) {
        SocketAddress to = caller == null ? home : caller;
        try {
            if (to != null) {
                channel.send(ByteBuffer.wrap(telegram, 0, length), to);
            }
        } catch (IOException unreachable) {
            // To the device that is a lost datagram, and its watchdog does the rest.
        }
    }

    void send(Telemetry.ToDevice output) {
        if (output.isTelegram()) {
            transmit(device.address(), output.bytes(), output.bytes().length);
        } else if (rig.sendState(device.address(), ByteBuffer.wrap(output.bytes()), wallMs())) {
            awaitedMs = output.timeUs() / Time.MILLISECOND_US;
            sinceSensors.restart();
        }
    }

    boolean isReady() {
        if (!begun && rig.session(device.address()) == 0) {
            if (sinceOpened.elapsedNs() < TimeUnit.MICROSECONDS.toNanos(device.waitUs())) {
                return false;
            }
            warn.accept(device.member().name() + " has no session, so the run starts without it"
                    + (rig.count(Verdict.UNAUTHENTIC) > 0 ? "; a caller had the wrong key" : ""));
        }
        begun = true;
        return awaitedMs < 0 || misses >= MISSES_WAITED_FOR || sinceSensors.hasRun(GRACE);
    }

    /** A resumed run first plays what its tape holds already. */
    Optional<Amendment> takeInput(long cycleUs) {
        if (awaitedMs >= 0 && ++misses == MISSES_WAITED_FOR) {
            warn.accept(device.member().name() + " has stopped answering at " + Words.clock(cycleUs));
        }
        awaitedMs = -1;
        Tape.Input input = new Tape.Input(actuators, telegrams);
        boolean worthKeeping =
                (actuators.length > 0 || !telegrams.isEmpty()) && !device.tape().reaches(cycleUs);
        actuators = new byte[0];
        telegrams = new ArrayList<>();
        return worthKeeping
                ? Optional.of(new Amendment.DeviceInput(device.address(), cycleUs, input))
                : Optional.empty();
    }

    @Override
    public void onState(int peer, ByteBuffer payload) {
        long sensedMs = payload.remaining() > Long.BYTES ? payload.getLong(payload.position() + 1) : answeredMs;
        awaitedMs = sensedMs == awaitedMs ? -1 : awaitedMs;
        // An answer that is late still shows that waiting may pay again. One that is only repeated does not.
        misses = sensedMs == answeredMs ? misses : 0;
        answeredMs = sensedMs;
        actuators = new byte[payload.remaining()];
        payload.get(actuators);
    }

    @Override
    public void onClosed(int peer, CloseReason reason, int commandsInDoubt) {
        if (reason == CloseReason.REPLACED) {
            warn.accept(
                    "a new session has replaced that of " + device.member().name() + "; is its device running twice?");
        }
    }

    @Override
    public void onCommand(int peer, ByteBuffer payload) {
        onState(peer, payload);
    }

    @Override
    public byte @Nullable [] keyFor(int peer) {
        return peer == device.address() ? device.key() : null;
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        return RIG_LINK;
    }

    void close() {
        rig.disconnect(device.address(), wallMs());
        CloseHelper.quietClose(channel);
        if (dropped > 0) {
            warn.accept("the port of " + device.member().name() + " dropped " + Words.count(dropped, "datagram")
                    + " that came from no session, or were no telegram");
        }
    }
}
