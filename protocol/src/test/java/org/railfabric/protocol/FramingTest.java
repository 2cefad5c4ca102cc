package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    @ParameterizedTest
    @CsvSource({
        "1, 10, true",
        "1, 9, false",
        "1, 11, false",
        "2, 18, true",
        "2, 10, false",
        "3, 0, true",
        "3, 1, false",
        "4, 0, true",
        "4, 1300, true",
        "4, 1301, false",
        "5, 1, false",
        "5, 2, true",
        "5, 1302, true",
        "5, 1303, false",
        "6, 0, true",
        "6, 1, false",
        "0, 0, false",
        "7, 0, false"
    })
    void eachTypeAllowsOnlyItsOwnBodySizes(int type, int bodyBytes, boolean wellFormed) {
        assertThat(Framing.typeOf(Wire.view(frame(1, type, 60 + bodyBytes))) != null)
                .isEqualTo(wellFormed);
    }

    @Test
    void unknownFormatIsMalformed() {
        assertThat(Framing.typeOf(Wire.view(frame(2, Wire.STATE, 64)))).isNull();
    }

    @Test
    void truncatedOrPaddedTelegramIsMalformed() {
        byte[] whole = frame(1, Wire.STATE, 64);
        for (int length = 0; length < 70; length++) {
            assertThat(Framing.typeOf(Wire.view(Arrays.copyOf(whole, length))))
                    .isEqualTo(length == 64 ? TelegramType.STATE : null);
        }
    }

    private static byte[] frame(int format, int type, int length) {
        return ByteBuffer.allocate(length)
                .put((byte) format)
                .put((byte) type)
                .putShort((short) length)
                .array();
    }
}
