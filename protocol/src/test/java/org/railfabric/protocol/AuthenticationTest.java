package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The lengths pass each way in which the padding can fall, and the longest key is too long for the quick way. */
    @ParameterizedTest
    @ValueSource(ints = {1, 32, 64, 65})
    void tagIsThatOfTheJdksHmacAtEveryLength(int keyBytes) throws GeneralSecurityException {
        assertThat(PaddedKey.isAvailable())
                .as("the tests open the JDK's SHA-256")
                .isTrue();
        Random random = new Random(keyBytes);
        byte[] secret = new byte[keyBytes];
        random.nextBytes(secret);
        Mac reference = Mac.getInstance("HmacSHA256");
        reference.init(new SecretKeySpec(secret, "HmacSHA256"));
        Authentication signer = new Authentication(secret);

        for (int length = 0; length <= 200; length++) {
            byte[] bytes = new byte[3 + length + 20];
            random.nextBytes(bytes);
            reference.update(bytes, 3, length);

            signer.sign(new Telegram().wrap(bytes, 3, length + 20));

            assertThat(Arrays.copyOfRange(bytes, 3 + length, 3 + length + 16))
                    .isEqualTo(Arrays.copyOf(reference.doFinal(), 16));
        }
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
