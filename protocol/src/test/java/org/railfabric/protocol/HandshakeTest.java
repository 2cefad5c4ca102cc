package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandshakeTest {
    private final Bench bench = new Bench();
    private final Party train = bench.train;
    private final Party zone = bench.zone;

    @Test
    void responderOpensOnAnyFirstTelegramUnderTheNewKeysAndNotBefore() {
        bench.lose(sent -> sent.type() == Wire.HEARTBEAT);
        bench.connect(train);
        bench.run(2000);
        assertThat(train.events).containsExactly("opened");
        assertThat(zone.events).isEmpty();
        bench.command(train, 4);
        bench.step();
        assertThat(zone.events).containsExactly("opened");
        assertThat(zone.commands).containsExactly(4);
    }

    @Test
    void forgedConnectCreatesNoLink() {
        bench.connect(train);
        byte[] forged = Wire.forge(train.intercept(), bytes -> bytes.putLong(12, 99));
        assertThat(zone.receive(forged, Path.A, 0)).isEqualTo(Verdict.UNAUTHENTIC);
        assertThat(zone.endpoint.peerCount()).isZero();
        assertThat(zone.outbox).isEmpty();
    }

    @Test
    void floodOfRecordedConnectsNeitherBlocksAHandshakeNorDisturbsItsSession() {
        List<byte[]> recorded = new ArrayList<>();
        for (int i = 0; i < 1100; i++) {
            train.restart(Party.ATLAS + i % 2);
            bench.connect(train);
            recorded.add(train.intercept());
        }
        train.restart(Party.ATLAS);
        bench.connect(train);
        for (int step = 0; step < 6; step++) {
            recorded.forEach(connect -> zone.receive(connect, Path.A, bench.nowMs));
            bench.exchangeStates(1);
        }
        assertThat(zone.states).as("every state from the third step on").hasSize(4);
        assertThat(train.events).containsExactly("opened");
        assertThat(zone.events).containsExactly("opened");
    }

    @Test
    void recordingOfAWholeSessionOpensNothing() {
        bench.open().exchangeStates(3);
        zone.restart(Party.ATLAS);
        for (Bench.Sent sent : bench.history) {
            assertThat(zone.receive(sent.bytes(), Path.A, sent.atMs() + 200)).isNotEqualTo(Verdict.ACCEPTED);
        }
        assertThat(zone.endpoint.session(Bench.TRAIN)).isZero();
    }

    @Test
    void closedSessionCannotBeReopenedByItsOwnTelegrams() {
        bench.open();
        bench.state(train, 1);
        byte[] withheld = train.intercept();
        bench.disconnect(train);
        bench.step();
        assertThat(zone.receive(withheld, Path.A, bench.nowMs)).isEqualTo(Verdict.MISADDRESSED);
    }

    @Test
    void lateAnswerOpensNothing() {
        bench.connect(train);
        zone.receive(train.intercept(), Path.A, 200);
        assertThat(train.receive(zone.intercept(), Path.A, 2001)).isEqualTo(Verdict.STALE);
        assertThat(train.events).isEmpty();
    }

    @Test
    void answerToARepeatedConnectIsNotAcceptedOnceTheSessionIsOpen() {
        bench.connect(train);
        zone.receive(train.intercept(), Path.A, 0);
        byte[] first = zone.intercept();
        train.endpoint.poll(600);
        zone.receive(train.intercept(), Path.A, 600);
        byte[] second = zone.intercept();

        assertThat(train.receive(first, Path.A, 700)).isEqualTo(Verdict.ACCEPTED);
        assertThat(train.receive(second, Path.A, 800)).isEqualTo(Verdict.OFFER);
    }

    @Test
    void otherAtlasIsRefusedOpenlyUntilItIsReplaced() {
        zone.restart(Party.ATLAS + 1);
        bench.connect(train);
        bench.run(3000);
        assertThat(train.events).isNotEmpty().containsOnly("ATLAS_MISMATCH 0");
        assertThat(zone.events).isEmpty();
        zone.restart(Party.ATLAS);
        bench.run(9000);
        assertThat(bench.isOpen()).isTrue();
    }

    @Test
    void otherProtocolVersionIsRefusedOpenly() {
        bench.connect(train);
        zone.receive(train.intercept(), Path.A, 0);
        Authentication zoneKey = new LinkKey(zone.keyFor(Bench.TRAIN), Bench.ZONE, Bench.TRAIN).handshakeToPeer();
        byte[] newer = Wire.forge(
                zone.intercept(),
                bytes -> zoneKey.sign(Wire.view(bytes.putShort(40, (short) 2).array())));
        train.receive(newer, Path.A, 0);
        assertThat(train.events).containsExactly("PROTOCOL_MISMATCH 0");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "200, true", "400, true", "600, true", "200, false", "400, false", "600, false"})
    void bothSidesCallingEndInOneSession(int headStartMs, boolean trainFirst) {
        Party first = trainFirst ? train : zone;
        bench.connect(first);
        bench.run(headStartMs);
        bench.connect(bench.peerOf(first));
        bench.run(1000);
        bench.exchangeStates(80);
        for (Party party : List.of(train, zone)) {
            assertThat(party.events).containsExactly("opened");
            assertThat(party.states).hasSize(80);
            assertThat(party.rejections()).isZero();
        }
    }

    @Property(seed = "11", tries = 200)
    void bothSidesCallingNeverEndInDifferentSessionsHoweverTheirTelegramsCross(@ForAll long seed) {
        Bench crossed = new Bench();
        Random random = new Random(seed);
        crossed.channel = (sent, path) -> {
            if (path == Path.A && random.nextInt(4) > 0) {
                crossed.deliver(sent.to(), sent.bytes(), path, 1 + random.nextInt(800));
            }
        };
        Party first = random.nextBoolean() ? crossed.train : crossed.zone;
        crossed.connect(first);
        crossed.run(random.nextInt(1000));
        crossed.connect(crossed.peerOf(first));
        crossed.run(1000);
        crossed.heal();
        crossed.run(5000);
        crossed.exchangeStates(1);
        assertThat(crossed.train.states).hasSize(1);
        assertThat(crossed.zone.states).hasSize(1);
    }

    @Test
    void attemptsBackOffByDoublingUpToTheLimit() {
        bench.lose(sent -> true);
        for (int step = 0; step < 130; step++) {
            bench.connect(train);
            bench.step();
        }
        assertThat(bench.history)
                .extracting(Bench.Sent::atMs)
                .containsExactly(0L, 600L, 1800L, 4200L, 9000L, 17_000L, 25_000L);
    }

    @Test
    void reconnectsByItselfAnyNumberOfTimes() {
        bench.open();
        Set<Integer> sessions = new HashSet<>();
        for (int outage = 0; outage < 40; outage++) {
            bench.lose(sent -> true);
            bench.run(11_000 + 1000 * outage);
            assertThat(train.endpoint.session(Bench.ZONE)).isZero();
            bench.heal();
            bench.run(8000 + 600);
            assertThat(bench.isOpen()).isTrue();
            sessions.add(train.endpoint.session(Bench.ZONE));
        }
        assertThat(sessions).hasSize(40);
    }

    @Test
    void restartedInitiatorReplacesItsOldSession() {
        bench.open();
        train.restart(Party.ATLAS);
        bench.open();
        assertThat(zone.events).containsExactly("opened", "REPLACED 0", "opened");
    }

    @Test
    void restartedResponderIsCalledAgainAfterTheTimeout() {
        bench.open();
        zone.restart(Party.ATLAS);
        bench.run(12_000);
        assertThat(train.events).containsExactly("opened", "silent", "TIMEOUT 0", "opened");
        assertThat(bench.isOpen()).isTrue();
    }

    @Test
    void disconnectDuringTheHandshakeOpensNothingAndLeavesNoLink() {
        bench.connect(train);
        bench.disconnect(train);
        bench.run(13_000);
        assertThat(train.events).isEmpty();
        assertThat(train.rejections()).isZero();
        assertThat(train.endpoint.peerCount() + zone.endpoint.peerCount()).isZero();
    }
}
