package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SafetyCodeTest {

    @Test
    void givesTheStandardCheckValueOfCrc32c() {
        Telegram telegram = Wire.view("123456789....".getBytes(StandardCharsets.US_ASCII));
        SafetyCode.write(telegram);
        assertThat(telegram.getInt(9)).isEqualTo(0xE3069283);
    }

    @Test
    void findsEveryErrorOfOneOrTwoBits() {
        Telegram telegram = Wire.numbered(77);
        SafetyCode.write(telegram);
        assertThat(SafetyCode.isIntact(telegram)).isTrue();
        int missed = 0;
        for (int first = 0; first < 8 * telegram.length(); first++) {
            byte[] damaged = Wire.flipBit(telegram.bytes(), first);
            missed += SafetyCode.isIntact(Wire.view(damaged)) ? 1 : 0;
            for (int second = 0; second < first; second++) {
                missed += SafetyCode.isIntact(Wire.view(Wire.flipBit(damaged, second))) ? 1 : 0;
            }
        }
        assertThat(missed).isZero();
    }
}
