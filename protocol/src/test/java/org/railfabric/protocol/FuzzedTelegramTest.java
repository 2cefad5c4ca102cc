package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FuzzedTelegramTest {
    @Property(seed = "61508", tries = 100)
    void noiseAndChangedTelegramsAreRejectedAndTheSessionLives(@ForAll long seed) {
        Random random = new Random(seed);
        Bench bench = new Bench().open();
        bench.command(bench.train, 1);
        bench.exchangeStates(2);
        for (int round = 0; round < 200; round++) {
            Bench.Sent sent = bench.history.get(random.nextInt(bench.history.size()));
            byte[] bytes = random.nextInt(4) == 0 ? noise(random) : changed(sent.bytes(), random);

            assertThat(sent.to().receive(bytes, Path.A, bench.nowMs)).isNotEqualTo(Verdict.ACCEPTED);
        }
        bench.run(1000);
        assertThat(bench.isOpen()).isTrue();
    }

    private static byte[] noise(Random random) {
        byte[] bytes = new byte[random.nextInt(1500)];
        random.nextBytes(bytes);
        return bytes;
    }

    /** With its length and safety code made right, so that it gets as far as it can without the key. */
    private static byte[] changed(byte[] telegram, Random random) {
        int length = random.nextBoolean() ? telegram.length : 9 + random.nextInt(2 * telegram.length);
        return Wire.forge(Arrays.copyOf(telegram, length), bytes -> {
            int at = random.nextInt(length - Integer.BYTES);
            bytes.putShort(2, (short) length).put(at, (byte) (bytes.get(at) ^ (1 + random.nextInt(255))));
        });
    }
}
