package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointTest {
    @Test
    void nothingIsSentWithoutASession() {
        Bench bench = new Bench();
        bench.disconnect(bench.train);
        assertThat(bench.state(bench.train, 1)).isFalse();
        bench.connect(bench.train);
        assertThat(bench.command(bench.train, 1)).isFalse();
        assertThat(bench.isSilentAt(bench.train)).isTrue();
        assertThat(bench.train.endpoint.sent()).as("the connect").isEqualTo(1);
    }

    @Test
    void peersAreListedInAscendingOrder() {
        Endpoint endpoint = new Party(1).endpoint;
        IntStream.of(9, -4, 300, 2, 9).forEach(peer -> endpoint.connect(peer, 0));
        assertThat(IntStream.range(0, endpoint.peerCount()).map(endpoint::peerAt))
                .containsExactly(-4, 2, 9, 300);
        endpoint.disconnect(2, 0);
        endpoint.poll(4000);
        assertThat(IntStream.range(0, endpoint.peerCount()).map(endpoint::peerAt))
                .containsExactly(-4, 9, 300);
    }

    @Test
    void connectingToAStrangerOrOneselfIsAMistake() {
        Endpoint endpoint = new Party(1).endpoint;
        assertThatIllegalArgumentException().isThrownBy(() -> endpoint.connect(Party.FIRST_STRANGER, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> endpoint.connect(1, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, Endpoint.MAX_PAYLOAD})
    void payloadArrivesExactlyAndTheSendersBufferIsLeftAlone(int length) {
        List<ByteBuffer> arrived = new ArrayList<>();
        Party zone = new Party(Bench.ZONE) {
            @Override
            public void onState(int peer, ByteBuffer payload) {
                assertThat(payload.order()).isEqualTo(ByteOrder.BIG_ENDIAN);
                arrived.add(ByteBuffer.allocate(payload.remaining())
                        .put(payload.order(ByteOrder.LITTLE_ENDIAN))
                        .flip());
            }

            @Override
            public void onCommand(int peer, ByteBuffer payload) {
                onState(peer, payload);
            }
        };
        Bench bench = new Bench(new Party(Bench.TRAIN), zone).open();
        byte[] bytes = new byte[length + 4];
        new Random(1).nextBytes(bytes);
        ByteBuffer payload = ByteBuffer.wrap(bytes, 3, length);
        bench.train.endpoint.sendState(Bench.ZONE, payload, bench.nowMs);
        bench.train.endpoint.sendCommand(Bench.ZONE, payload, bench.nowMs);
        bench.step();
        assertThat(arrived).hasSize(2).containsOnly(ByteBuffer.wrap(bytes, 3, length));
    }

    @Test
    void oversizedPayloadIsAMistake() {
        ByteBuffer payload = ByteBuffer.allocate(Endpoint.MAX_PAYLOAD + 1);
        assertThatIllegalArgumentException().isThrownBy(() -> new Party(1).endpoint.sendState(2, payload, 0));
    }

    @Test
    void entityThatSleepsUntilNextPollMissesNothing() {
        Bench bench = new Bench().open();
        bench.command(bench.zone, 1);
        Endpoint zone = bench.zone.endpoint;
        List<Long> eventTimesMs = new ArrayList<>();
        while (zone.peerCount() > 0) {
            long wakeMs = Math.max(bench.nowMs, zone.nextPollMs());
            int events = bench.zone.events.size();
            zone.poll(wakeMs);
            assertThat(zone.nextPollMs()).isGreaterThan(wakeMs);
            if (bench.zone.events.size() > events) {
                eventTimesMs.add(wakeMs);
            }
        }
        // The train was last heard at 600 ms, in the third telegram of the handshake.
        assertThat(eventTimesMs).containsExactly(600L + 3001, 600L + 10_001);
    }

    @Test
    void listenerMayReplyAndDisconnect() {
        Party zone = new Party(Bench.ZONE) {
            @Override
            public void onCommand(int peer, ByteBuffer payload) {
                endpoint.sendState(peer, payload, 1200);
                endpoint.disconnect(peer, 1200);
            }
        };
        Bench bench = new Bench(new Party(Bench.TRAIN), zone).open();
        bench.command(bench.train, 1);
        bench.command(bench.train, 2);
        bench.run(400);
        assertThat(bench.train.states).containsExactly(1);
        assertThat(bench.train.events).containsExactly("opened", "CLOSED_BY_PEER 1");
    }

    @Test
    void listenerMayNotPollAndTheEndpointOutlivesTheAttempt() {
        Party zone = new Party(Bench.ZONE) {
            @Override
            public void onCommand(int peer, ByteBuffer payload) {
                endpoint.poll(0);
            }
        };
        Bench bench = new Bench(new Party(Bench.TRAIN), zone).open();
        bench.command(bench.train, 1);
        byte[] command = bench.train.intercept();
        assertThatIllegalStateException().isThrownBy(() -> zone.receive(command, Path.A, bench.nowMs));
        bench.exchangeStates(1);
        assertThat(zone.states).hasSize(1);
    }

    @Test
    void transmitterMayNotCallBack() {
        Party party = new Party(1) {
            @Override
            public void transmit(int peer, byte[] telegram, int length) {
                endpoint.disconnect(peer, 0);
            }
        };
        assertThatIllegalStateException().isThrownBy(() -> party.endpoint.connect(2, 0));
    }

    @Test
    void endpointRestoredWithoutItsTransientFieldsSendsTheSameBytes() throws IllegalAccessException {
        Bench plain = new Bench().open();
        Bench restored = new Bench().open();
        for (int step = 0; step < 10; step++) {
            dropTransientFields(restored.train.endpoint);
            dropTransientFields(restored.zone.endpoint);
            for (Bench bench : List.of(plain, restored)) {
                bench.command(bench.zone, step);
                bench.exchangeStates(1);
            }
        }
        assertThat(restored.history.stream().map(Bench.Sent::bytes).toArray())
                .isEqualTo(plain.history.stream().map(Bench.Sent::bytes).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "heartbeatMs, 0, 3000, 10000, 1000, 16",
        "silenceMs, 1000, 1000, 10000, 1000, 16",
        "sessionTimeoutMs, 1000, 3000, 1000, 1000, 16",
        "keyIntervalMs, 1000, 3000, 20000, 1, 16",
        "commandBuffer, 1000, 3000, 10000, 1000, 0",
        "commandBuffer, 1000, 3000, 10000, 1000, 16385"
    })
    void unworkableSettingIsRefusedByName(
            String name, int heartbeatMs, int silenceMs, int timeoutMs, int keyMs, int buffer) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LinkSettings(heartbeatMs, 2000, silenceMs, timeoutMs, 600, keyMs, 8000, buffer))
                .withMessageStartingWith(name);
    }

    @Test
    void secureNoncesDoNotRepeat() {
        assertThat(NonceSource.secure().nextLong())
                .isNotEqualTo(NonceSource.secure().nextLong());
    }

    /** Does what a field-by-field checkpoint does, and fails on any field that one could not hold. */
    private static void dropTransientFields(Object object) throws IllegalAccessException {
        if (object == null || object instanceof Party || object instanceof NonceSource) {
            return;
        }
        if (object instanceof Object[] || object instanceof List<?>) {
            for (Object element : object instanceof List<?> list ? list.toArray() : (Object[]) object) {
                dropTransientFields(element);
            }
        } else if (!object.getClass().isArray()) {
            assertThat(object.getClass().getPackage()).isEqualTo(Endpoint.class.getPackage());
            assertThat(object.getClass().isSynthetic()).isFalse();
            for (Field field : object.getClass().getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || field.getType().isPrimitive()) {
                    continue;
                }
                field.setAccessible(true);
                if (Modifier.isTransient(field.getModifiers())) {
                    field.set(object, null);
                }
                dropTransientFields(field.get(object));
            }
        }
    }
}
