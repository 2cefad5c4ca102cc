package org.railfabric.protocol;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** An endpoint with a clock of its own, and an application that writes down all it is told. */
class Party implements LinkDirectory, Transmitter, LinkListener {
    static final LinkSettings RADIO = new LinkSettings(1000, 2000, 3000, 10_000, 600, 60_000, 8000, 16);
    static final long ATLAS = 7;
    static final int FIRST_STRANGER = 1000;

    final int address;
    final List<byte[]> outbox = new ArrayList<>();
    final List<Integer> states = new ArrayList<>();
    final List<Integer> commands = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    LinkSettings settings = RADIO;
    NonceSource nonces;
    Endpoint endpoint;
    long clockStartMs;
    int clockFastPerMille;

    Party(int address) {
        this.address = address;
        this.nonces = new Random(address)::nextLong;
        restart(ATLAS);
    }

    /** Forgets every link, as a crash does. */
    final void restart(long atlasVersion) {
        endpoint = new Endpoint(address, atlasVersion, this, () -> nonces.nextLong(), this, this);
    }

    long clockMs(long trueMs) {
        return clockStartMs + trueMs + trueMs * clockFastPerMille / 1000;
    }

    Verdict receive(byte[] telegram, Path path, long trueMs) {
        // Surrounded by other bytes, as in a batch from the network.
        byte[] batch = new byte[telegram.length + 5];
        System.arraycopy(telegram, 0, batch, 3, telegram.length);
        return endpoint.receive(batch, 3, telegram.length, path, clockMs(trueMs));
    }

    /** Takes the newest telegram before the network gets it. */
    byte[] intercept() {
        return outbox.remove(outbox.size() - 1);
    }

    long rejections() {
        return Arrays.stream(Verdict.values())
                .filter(Verdict::isRejection)
                .mapToLong(endpoint::count)
                .sum();
    }

    @Override
    public byte[] keyFor(int peer) {
        if (peer >= FIRST_STRANGER) {
            return null;
        }
        return ByteBuffer.allocate(32)
                .putInt(Math.min(address, peer))
                .putInt(Math.max(address, peer))
                .array();
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        return settings;
    }

    @Override
    public void transmit(int peer, byte[] telegram, int length) {
        outbox.add(Arrays.copyOf(telegram, length));
    }

    @Override
    public void onState(int peer, ByteBuffer payload) {
        states.add(payload.getInt());
    }

    @Override
    public void onCommand(int peer, ByteBuffer payload) {
        commands.add(payload.getInt());
    }

    @Override
    public void onOpened(int peer) {
        events.add("opened");
    }

    @Override
    public void onSilent(int peer) {
        events.add("silent");
    }

    @Override
    public void onClosed(int peer, CloseReason reason, int commandsInDoubt) {
        events.add(reason + " " + commandsInDoubt);
    }
}
