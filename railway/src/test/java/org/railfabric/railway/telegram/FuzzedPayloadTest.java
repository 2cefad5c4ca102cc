package org.railfabric.railway.telegram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.RadioMessage;

/** What a telegram carries is read or refused, in one of the ways that a reader of a device's bytes expects. */
class FuzzedPayloadTest {
    private static final List<byte[]> SOUND =
            PayloadsTest.vectors().map(PayloadsTest.Vector::bytes).toList();

    @Property(seed = "1474", tries = 200)
    void aChangedMessageOfAnyType(@ForAll long seed) {
        Random random = new Random(seed);
        for (byte[] sound : SOUND) {
            byte[] bytes = Arrays.copyOf(sound, Math.max(1, sound.length + random.nextInt(-2, 40)));
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            Throwable refusal = catchThrowable(() -> Payloads.read(ByteBuffer.wrap(bytes)));

            if (refusal != null) {
                assertThat(refusal)
                        .isInstanceOfAny(
                                BufferUnderflowException.class,
                                IndexOutOfBoundsException.class,
                                IllegalArgumentException.class);
            }
        }
    }

    @Property(seed = "26", tries = 200)
    void noiseAfterTheStartOfABaliseTelegramOrARadioMessage(@ForAll long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 100; round++) {
            byte[] bytes = new byte[random.nextInt(3, 128)];
            random.nextBytes(bytes);
            // From the track, in version 2.0.
            bytes[0] = (byte) 0b1010_0000;
            Throwable refusal = catchThrowable(() -> BaliseTelegram.of(bytes));
            if (refusal != null) {
                assertThat(refusal).isInstanceOf(IllegalArgumentException.class);
            }

            // An authority, a general message or a position report, and its length in ten bits.
            bytes[0] = (byte) (int) List.of(3, 24, 136).get(round % 3);
            bytes[1] = (byte) (bytes.length >> 2);
            bytes[2] = (byte) (bytes.length << 6 | (bytes[2] & 0x3f));
            assertThat(catchThrowable(() -> RadioMessage.of(bytes))).isNull();
        }
    }
}
