package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AddressingTest {
    @Test
    void telegramIsForItsReceiverAlone() {
        Telegram telegram = Wire.blank();
        Addressing.write(telegram, -5, 9, 1);
        assertThat(Addressing.isFor(telegram, 9)).isTrue();
        assertThat(Addressing.isFor(telegram, 8)).isFalse();
        assertThat(Addressing.isFor(telegram, -5)).isFalse();
    }

    @Test
    void telegramInTheReceiversOwnNameIsMisaddressed() {
        Telegram telegram = Wire.blank();
        Addressing.write(telegram, 9, 9, 1);
        assertThat(Addressing.isFor(telegram, 9)).isFalse();
    }

    @Test
    void strangerGetsNoAnswerAndNoLink() {
        Party stranger = new Party(Party.FIRST_STRANGER);
        Party zone = new Party(Bench.ZONE);
        stranger.endpoint.connect(Bench.ZONE, 0);
        assertThat(zone.receive(stranger.intercept(), Path.A, 0)).isEqualTo(Verdict.MISADDRESSED);
        assertThat(zone.outbox).isEmpty();
        assertThat(zone.endpoint.peerCount()).isZero();
    }

    @Test
    void reflectedTelegramIsRejectedEvenWithItsAddressesSwapped() {
        Bench bench = new Bench().open();
        bench.state(bench.train, 1);
        byte[] own = bench.train.intercept();
        byte[] swapped = Wire.forge(own, bytes -> bytes.putInt(4, Bench.ZONE).putInt(8, Bench.TRAIN));
        assertThat(bench.train.receive(own, Path.A, bench.nowMs)).isEqualTo(Verdict.MISADDRESSED);
        assertThat(bench.train.receive(swapped, Path.A, bench.nowMs)).isEqualTo(Verdict.UNAUTHENTIC);
    }

    @Test
    void telegramFromAnEarlierSessionIsRejectedEvenWhenRelabelled() {
        Bench bench = new Bench().open();
        bench.state(bench.train, 1);
        byte[] earlier = bench.train.intercept();
        bench.disconnect(bench.train);
        bench.open();
        bench.state(bench.train, 2);
        byte[] current = bench.train.intercept();
        byte[] relabelled = Wire.forge(earlier, bytes -> bytes.put(0, current, 0, 40));
        assertThat(bench.zone.receive(earlier, Path.A, bench.nowMs)).isEqualTo(Verdict.MISADDRESSED);
        assertThat(bench.zone.receive(relabelled, Path.A, bench.nowMs)).isEqualTo(Verdict.UNAUTHENTIC);
    }
}
