package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuthenticationTest {
    private final Authentication key = new Authentication("Jefe".getBytes(StandardCharsets.US_ASCII));

    @Test
    void tagIsTheFirstHalfOfAStandardHmac() {
        byte[] message = "what do ya want for nothing?".getBytes(StandardCharsets.US_ASCII);
        byte[] bytes = Arrays.copyOf(message, message.length + 20);
        key.sign(Wire.view(bytes));
        assertThat(HexFormat.of().formatHex(bytes, message.length, message.length + 16))
                .isEqualTo("5bdcc146bf60754e6a042426089575c7");
    }

    @Test
    void everyBitOfHeaderBodyAndTagIsCovered() {
        Telegram telegram = Wire.blank();
        key.sign(telegram);
        assertThat(key.isAuthentic(telegram)).isTrue();
        for (int bit = 0; bit < 8 * (telegram.length() - 4); bit++) {
            assertThat(key.isAuthentic(Wire.view(Wire.flipBit(telegram.bytes(), bit))))
                    .as("bit %d", bit)
                    .isFalse();
        }
    }

    @Test
    void keysDifferByPurposeDirectionNonceAndGeneration() {
        LinkKey link = new LinkKey(new byte[16], 1, 2);
        Telegram telegram = Wire.blank();
        link.sessionToPeer(0, 0, 0).sign(telegram);
        assertThat(new LinkKey(new byte[16], 2, 1).sessionFromPeer(0, 0, 0).isAuthentic(telegram))
                .isTrue();
        assertThat(List.of(
                        link.handshakeToPeer(),
                        link.sessionFromPeer(0, 0, 0),
                        link.sessionToPeer(1, 0, 0),
                        link.sessionToPeer(0, 1, 0),
                        link.sessionToPeer(0, 0, 1)))
                .noneMatch(other -> other.isAuthentic(telegram));
    }

    @Test
    void shortLinkKeyIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new LinkKey(new byte[15], 1, 2));
    }
}
