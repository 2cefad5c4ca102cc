package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelinessTest {
    @ParameterizedTest
    @CsvSource({
        "2000, 0, true",
        "2001, 0, false",
        "6950, 5000, true",
        "6951, 5000, false",
        "12000, 60000, true",
        "12001, 60000, false",
        "-1, 0, false"
    })
    void ageIsTheTimeSinceTheEchoLess99PercentOfABoundedHold(int sinceEchoMs, int heldMs, boolean fresh) {
        for (long echoMs : new long[] {0, -50, (1L << 31) - 50, (1L << 32) - 50}) {
            Telegram telegram = Wire.blank();
            Timeliness.write(telegram, 123, (int) echoMs, heldMs);
            assertThat(Timeliness.isFresh(telegram, Party.RADIO, echoMs + sinceEchoMs))
                    .isEqualTo(fresh);
        }
    }

    @ParameterizedTest
    @CsvSource({"2147480000, 4294960000, 9", "4294960000, 2147480000, -9", "-9000000000000, 1700000000000, 0"})
    void clocksMayDisagreeDriftAndWrap(long trainStartMs, long zoneStartMs, int fastPerMille) {
        Bench bench = new Bench();
        bench.train.clockStartMs = trainStartMs;
        bench.train.clockFastPerMille = fastPerMille;
        bench.zone.clockStartMs = zoneStartMs;
        bench.open().exchangeStates(100);
        assertThat(bench.train.states).hasSize(100);
        assertThat(bench.zone.states).hasSize(100);
        assertThat(bench.train.rejections() + bench.zone.rejections()).isZero();
    }

    @Test
    void slowlyGrowingDelayIsCaughtAtTheSameAgeAsASuddenOne() {
        Bench bench = new Bench().open();
        long startMs = bench.nowMs;
        bench.channel = (sent, path) -> {
            long extraMs = sent.from() == bench.train ? (sent.atMs() - startMs) / 1000 * 10 : 0;
            bench.deliver(sent.to(), sent.bytes(), path, 200 + extraMs);
        };
        // The way back takes 200 ms of the 2,000, so the limit is passed when the extra delay exceeds 1,600 ms.
        bench.exchangeStates(5 * 140);
        assertThat(bench.zone.endpoint.count(Verdict.STALE)).isZero();
        bench.exchangeStates(5 * 25);
        int heard = bench.zone.states.size();
        bench.exchangeStates(5 * 20);
        assertThat(bench.zone.states).hasSize(heard);
        assertThat(bench.zone.endpoint.count(Verdict.STALE)).isPositive();
        assertThat(bench.isSilentAt(bench.zone)).isTrue();
    }

    @Test
    void heartbeatMayBeSlowerThanTheGreatestAge() {
        Bench bench = new Bench()
                .use(new LinkSettings(5000, 2000, 12_000, 20_000, 600, 60_000, 8000, 16))
                .open();
        bench.run(100_000);
        assertThat(bench.train.events).containsExactly("opened");
        assertThat(bench.train.rejections() + bench.zone.rejections()).isZero();
        assertThat(bench.zone.endpoint.sent())
                .as("answer, confirmation and heartbeats")
                .isEqualTo(2 + 100 / 5);
    }

    @Test
    void silenceBeginsJustAfterItsSettingAndTheSessionEndsJustAfterItsOwn() {
        Bench bench = new Bench().open();
        bench.exchangeStates(1);
        bench.lose(sent -> true);
        assertThat(bench.train.endpoint.isSilent(Bench.ZONE, bench.nowMs + 3000))
                .isFalse();
        assertThat(bench.train.endpoint.isSilent(Bench.ZONE, bench.nowMs + 3001))
                .isTrue();
        bench.run(10_000);
        bench.train.endpoint.poll(bench.nowMs);
        assertThat(bench.train.events).containsExactly("opened", "silent");
        bench.train.endpoint.poll(bench.nowMs + 1);
        assertThat(bench.train.events).containsExactly("opened", "silent", "TIMEOUT 0");
    }

    @Test
    void sessionHealsAfterEachDropoutShorterThanItsTimeout() {
        Bench bench = new Bench().open();
        for (int dropout = 0; dropout < 2; dropout++) {
            bench.exchangeStates(5);
            bench.lose(sent -> true);
            bench.exchangeStates(49);
            bench.heal();
            bench.exchangeStates(2);
            assertThat(bench.isSilentAt(bench.train)).isFalse();
        }
        assertThat(bench.train.events).containsExactly("opened", "silent", "silent");
        assertThat(bench.train.rejections()).isZero();
    }

    @Test
    void sideThatHearsButIsNotHeardIsSilentToo() {
        Bench bench = new Bench().open();
        bench.lose(sent -> sent.from() == bench.train);
        bench.exchangeStates(20);
        assertThat(bench.train.states).hasSize(20);
        assertThat(bench.train.events).containsExactly("opened", "silent");
    }

    @Test
    void missedPollDoesNotProlongASession() {
        Bench bench = new Bench().open();
        bench.exchangeStates(2);
        bench.nowMs += 10_001;
        bench.state(bench.train, 9);
        assertThat(bench.zone.receive(bench.train.intercept(), Path.A, bench.nowMs))
                .isEqualTo(Verdict.STALE);
    }
}
