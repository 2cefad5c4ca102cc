package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedundancyTest {
    private final Redundancy window = new Redundancy(2000);

    @Test
    void eachPathMayBringATelegramOnce() {
        Telegram telegram = Wire.numbered(1);
        assertThat(window.recognise(telegram, Path.B)).isNull();
        window.remember(telegram, Path.B, 0);
        assertThat(window.recognise(telegram, Path.B)).isEqualTo(Verdict.REPEATED);
        assertThat(window.recognise(telegram, Path.A)).isEqualTo(Verdict.SECOND_COPY);
        assertThat(window.recognise(telegram, Path.A)).isEqualTo(Verdict.REPEATED);
    }

    @Test
    void windowHoldsABurstButIsBounded() {
        IntStream.range(0, 1100).forEach(number -> window.remember(Wire.numbered(number), Path.A, -7));
        for (int number = 0; number < 1100; number++) {
            assertThat(window.recognise(Wire.numbered(number), Path.B))
                    .isEqualTo(number < 1100 - 1024 ? null : Verdict.SECOND_COPY);
        }
    }

    @Test
    void windowDoesNotGrowForCopiesThatNeverCome() {
        IntStream.range(0, 10).forEach(number -> window.remember(Wire.numbered(number), Path.A, 1000L * number));
        assertThat(window.recognise(Wire.numbered(5), Path.B)).isNull();
    }

    @Test
    void forgedFirstCopyDoesNotShadowTheRealOne() {
        Bench bench = new Bench().open();
        bench.state(bench.train, 5);
        byte[] real = bench.train.intercept();
        byte[] forged = Wire.forge(real, bytes -> bytes.putInt(40, 6));
        assertThat(bench.zone.receive(forged, Path.A, bench.nowMs)).isEqualTo(Verdict.UNAUTHENTIC);
        assertThat(bench.zone.receive(Wire.flipBit(real, 330), Path.A, bench.nowMs))
                .isEqualTo(Verdict.CORRUPT);
        assertThat(bench.zone.receive(real, Path.B, bench.nowMs)).isEqualTo(Verdict.ACCEPTED);
        assertThat(bench.zone.states).containsExactly(5);
    }

    @Test
    void losingEitherPathLosesNothing() {
        for (Path working : Path.values()) {
            Bench bench = new Bench();
            bench.channel = (sent, path) -> {
                if (path == working) {
                    bench.deliver(sent.to(), sent.bytes(), path, 200);
                }
            };
            bench.open().exchangeStates(20);
            assertThat(bench.zone.states).hasSize(20);
        }
    }

    @ParameterizedTest
    @CsvSource({"200, 200", "200, 1800", "400, 600", "800, 1000"})
    void healthyLinkRejectsNothingFromHandshakeToDisconnect(int delayAMs, int delayBMs) {
        Bench bench = new Bench();
        bench.channel =
                (sent, path) -> bench.deliver(sent.to(), sent.bytes(), path, path == Path.A ? delayAMs : delayBMs);
        bench.connect(bench.train);
        bench.exchangeStates(30);
        IntStream.range(0, 16).forEach(value -> bench.command(bench.zone, value));
        bench.exchangeStates(30);
        bench.disconnect(bench.train);
        int heard = bench.train.states.size();
        bench.exchangeStates(100);
        assertThat(bench.train.states).hasSize(heard);
        assertThat(bench.train.events).containsExactly("opened", "DISCONNECTED 0");
        assertThat(bench.zone.events).containsExactly("opened", "CLOSED_BY_PEER 0");
        for (Party party : List.of(bench.train, bench.zone)) {
            assertThat(party.rejections()).isZero();
            assertThat(party.endpoint.count(Verdict.SECOND_COPY))
                    .isEqualTo(bench.peerOf(party).endpoint.sent());
            assertThat(party.endpoint.peerCount()).isZero();
            assertThat(party.endpoint.nextPollMs()).isEqualTo(Long.MAX_VALUE);
        }
    }
}
