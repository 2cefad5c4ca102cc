package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SessionKeysTest {
    private final SessionKeys sender = new SessionKeys(new LinkKey(new byte[16], 1, 2), 3, 4, 1000, 0);
    private final SessionKeys receiver = new SessionKeys(new LinkKey(new byte[16], 2, 1), 3, 4, 1000, 0);

    @Test
    void keyChangesAtTheInterval() {
        assertThat(IntStream.of(0, 999, 1000, 1999, 2000)
                        .map(atMs -> Wire.keyGeneration(signedAt(atMs).bytes())))
                .containsExactly(0, 0, 1, 1, 2);
    }

    @Test
    void receiverFollowsPastSixteenBitsOfGenerationsMostOfWhichItNeverSaw() {
        for (int generation = 1; generation <= 70_000; generation++) {
            Telegram telegram = signedAt(1000L * generation);
            if (generation % 10_000 == 0) {
                Authentication key = receiver.authenticate(telegram);
                assertThat(key).isNotNull();
                receiver.accept(telegram, key);
            }
        }
    }

    @Test
    void keyChangesLoseNoTelegram() {
        Bench bench = changingKeysEvery(600);
        bench.exchangeStates(60);
        assertThat(bench.zone.states).isEqualTo(IntStream.range(0, 60).boxed().toList());
        assertThat(bench.train.rejections() + bench.zone.rejections()).isZero();
        assertThat(Wire.keyGeneration(
                        bench.history.get(bench.history.size() - 1).bytes()))
                .isBetween(20, 21);
    }

    @Test
    void telegramOvertakenAcrossAKeyChangeIsOutOfOrderAndTakesNoKeyBack() {
        Bench bench = changingKeysEvery(200);
        List<byte[]> sent = new ArrayList<>();
        for (int value = 0; value < 5; value++) {
            bench.nowMs += 200;
            bench.state(bench.train, value);
            sent.add(bench.train.intercept());
        }
        assertThat(IntStream.of(3, 1, 4).mapToObj(index -> bench.zone.receive(sent.get(index), Path.A, bench.nowMs)))
                .containsExactly(Verdict.ACCEPTED, Verdict.OUT_OF_ORDER, Verdict.ACCEPTED);
    }

    @Test
    void forgedGenerationDoesNotMoveTheKey() {
        Telegram genuine = signedAt(0);
        for (int generation : new int[] {1, 30_000, 60_000}) {
            byte[] forged = Wire.forge(genuine.bytes(), bytes -> bytes.putShort(36, (short) generation));
            assertThat(receiver.authenticate(Wire.view(forged))).isNull();
        }
        assertThat(receiver.authenticate(genuine)).isNotNull();
    }

    private static Bench changingKeysEvery(int intervalMs) {
        return new Bench()
                .use(new LinkSettings(1000, 2000, 3000, 10_000, 600, intervalMs, 8000, 16))
                .open();
    }

    private Telegram signedAt(long nowMs) {
        Telegram telegram = Wire.blank();
        sender.sign(telegram, nowMs);
        return telegram;
    }
}
