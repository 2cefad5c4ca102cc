package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A train and a zone controller, stepped every 200 ms, and the network between them. It keeps its own record of what
 * was sent and when, in true time, and fails the test if either side accepts what that record forbids.
 */
final class Bench {
    static final int STEP_MS = 200;
    static final int TRAIN = 1;
    static final int ZONE = 2;

    /** Decides what becomes of one path's copy of a telegram, by calling {@link #deliver} or not. */
    interface Channel {
        void carry(Sent sent, Path path);
    }

    record Sent(int order, Party from, Party to, byte[] bytes, long atMs) {
        int type() {
            return Wire.type(bytes);
        }
    }

    private record Arrival(long atMs, int order, Party to, byte[] bytes, Path path) {}

    final Party train;
    final Party zone;
    final List<Sent> history = new ArrayList<>();
    Channel channel;
    long nowMs;

    private final PriorityQueue<Arrival> arrivals =
            new PriorityQueue<>(Comparator.comparingLong(Arrival::atMs).thenComparingInt(Arrival::order));
    private final Map<ByteBuffer, Sent> byContent = new HashMap<>();
    private final Set<Integer> accepted = new HashSet<>();
    private final Map<Party, Integer> newestAccepted = new HashMap<>();
    private int arrivalCount;

    Bench() {
        this(new Party(TRAIN), new Party(ZONE));
    }

    Bench(Party train, Party zone) {
        this.train = train;
        this.zone = zone;
        heal();
    }

    Bench use(LinkSettings settings) {
        train.settings = settings;
        zone.settings = settings;
        return this;
    }

    Bench open() {
        connect(train);
        run(1000);
        assertThat(isOpen()).as("open after a second").isTrue();
        return this;
    }

    void heal() {
        lose(sent -> false);
    }

    void lose(Predicate<Sent> lost) {
        channel = (sent, path) -> {
            if (!lost.test(sent)) {
                deliver(sent.to(), sent.bytes(), path, STEP_MS);
            }
        };
    }

    void deliver(Party to, byte[] bytes, Path path, long delayMs) {
        arrivals.add(new Arrival(nowMs + delayMs, arrivalCount++, to, bytes, path));
    }

    void connect(Party from) {
        from.endpoint.connect(peerOf(from).address, from.clockMs(nowMs));
    }

    void disconnect(Party from) {
        from.endpoint.disconnect(peerOf(from).address, from.clockMs(nowMs));
    }

    boolean state(Party from, int value) {
        return from.endpoint.sendState(peerOf(from).address, Wire.payload(value), from.clockMs(nowMs));
    }

    boolean command(Party from, int value) {
        return from.endpoint.sendCommand(peerOf(from).address, Wire.payload(value), from.clockMs(nowMs));
    }

    boolean isSilentAt(Party party) {
        return party.endpoint.isSilent(peerOf(party).address, party.clockMs(nowMs));
    }

    boolean isOpen() {
        return train.endpoint.session(zone.address) != 0 && zone.endpoint.session(train.address) != 0;
    }

    List<Sent> sentOfType(int type) {
        return history.stream().filter(sent -> sent.type() == type).toList();
    }

    Party peerOf(Party party) {
        return party == train ? zone : train;
    }

    void run(long durationMs) {
        for (long passedMs = 0; passedMs < durationMs; passedMs += STEP_MS) {
            step();
        }
    }

    /** Both sides send the states 0, 1, 2 and so on, one in each step. */
    void exchangeStates(int count) {
        for (int value = 0; value < count; value++) {
            state(train, value);
            state(zone, value);
            step();
        }
    }

    /** Ends this cycle with a poll, and starts the next with what has arrived by then. */
    void step() {
        finishCycle(train);
        finishCycle(zone);
        nowMs += STEP_MS;
        while (!arrivals.isEmpty() && arrivals.peek().atMs() <= nowMs) {
            Arrival arrival = arrivals.poll();
            Party to = arrival.to();
            int deliveredBefore = to.states.size() + to.commands.size();
            if (to.receive(arrival.bytes(), arrival.path(), nowMs) == Verdict.ACCEPTED) {
                audit(arrival);
            } else {
                assertThat(to.states.size() + to.commands.size()).isEqualTo(deliveredBefore);
            }
        }
    }

    private void finishCycle(Party party) {
        party.endpoint.poll(party.clockMs(nowMs));
        for (byte[] bytes : party.outbox) {
            Sent sent = new Sent(history.size(), party, peerOf(party), bytes, nowMs);
            history.add(sent);
            byContent.putIfAbsent(ByteBuffer.wrap(bytes), sent);
            channel.carry(sent, Path.A);
            channel.carry(sent, Path.B);
        }
        party.outbox.clear();
    }

    private void audit(Arrival arrival) {
        Sent sent = byContent.get(ByteBuffer.wrap(arrival.bytes()));
        assertThat(sent).as("an accepted telegram was really sent").isNotNull();
        assertThat(sent.to()).as("its receiver").isSameAs(arrival.to());
        assertThat(nowMs - sent.atMs())
                .as("its true age")
                .isLessThanOrEqualTo(sent.to().settings.maxAgeMs());
        assertThat(accepted.add(sent.order())).as("its first use").isTrue();
        if (sent.type() != Wire.ANSWER) {
            assertThat(sent.order()).as("its order").isGreaterThan(newestAccepted.getOrDefault(sent.to(), -1));
            newestAccepted.put(sent.to(), sent.order());
        }
    }
}
