package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.protocol.Path;
import org.railfabric.protocol.Verdict;

/** A train and a zone controller, with a queue for their network. */
class LinkTest implements LinkDirectory, LinkListener {
    private static final int TRAIN = 1;
    private static final int ZONE = 2;
    private static final int ATLAS_VERSION = 1;

    private record Frame(int to, byte[] bytes) {}

    private final Queue<Frame> network = new ArrayDeque<>();
    private final List<String> heard = new ArrayList<>();
    private final Endpoint train = endpoint(TRAIN);
    private final Endpoint zone = endpoint(ZONE);

    @BeforeEach
    void shakeHands() {
        train.connect(ZONE, 0);
        for (long nowMs = 0; nowMs < 1000; nowMs += 200) {
            train.poll(nowMs);
            zone.poll(nowMs);
            deliver(nowMs);
        }
    }

    @Test
    void aCommandThatComesTwiceIsHeardOnce() {
        zone.sendCommand(TRAIN, UTF_8.encode("STOP"), 1000);
        network.add(network.element());
        deliver(1000);

        assertEquals(List.of("STOP"), heard);
    }

    @Test
    void aDamagedTelegramIsRejected() {
        train.sendState(ZONE, UTF_8.encode("at 1,200 m"), 1000);
        network.element().bytes()[30] ^= 1;
        deliver(1000);

        assertEquals(List.of(), heard);
        assertEquals(1, zone.count(Verdict.CORRUPT));
    }

    private Endpoint endpoint(int address) {
        return new Endpoint(
                address,
                ATLAS_VERSION,
                this,
                NonceSource.secure(),
                (peer, telegram, length) -> network.add(new Frame(peer, Arrays.copyOf(telegram, length))),
                this);
    }

    private void deliver(long nowMs) {
        while (!network.isEmpty()) {
            Frame frame = network.remove();
            (frame.to() == TRAIN ? train : zone).receive(frame.bytes(), 0, frame.bytes().length, Path.A, nowMs);
        }
    }

    @Override
    public byte[] keyFor(int peer) {
        return "a real key is random, and secret".getBytes(UTF_8);
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        return new LinkSettings(1000, 2000, 3000, 10_000, 600, 60_000, 8000, 16);
    }

    @Override
    public void onState(int peer, ByteBuffer payload) {
        heard.add(UTF_8.decode(payload).toString());
    }

    @Override
    public void onCommand(int peer, ByteBuffer payload) {
        heard.add(UTF_8.decode(payload).toString());
    }
}
