package org.railfabric.cluster.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SealTest {
    private static final byte[] SECRET = {1, 2, 3};

    private final Seal sender = new Seal(SECRET, "run 1 0>1");
    private final Seal receiver = new Seal(SECRET, "run 1 0>1");

    private static byte[] batch(Seal seal) {
        byte[] batch = new byte[40 + Seal.BYTES];
        assertThat(seal.sign(batch, 40)).isEqualTo(batch.length);
        return batch;
    }

    private boolean admits(byte[] batch) {
        return receiver.admits(batch, batch.length);
    }

    @Test
    void aBatchIsAdmittedOnceAndOnlyUnchanged() {
        byte[] batch = batch(sender);
        for (int bit = 0; bit < 8 * batch.length; bit++) {
            byte[] changed = batch.clone();
            changed[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(admits(changed)).isFalse();
        }

        assertThat(admits(batch)).isTrue();
        assertThat(admits(batch)).isFalse();
        assertThat(admits(batch(sender))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run 0 0>1", "run 1 1>0", "other 1 0>1"})
    void aBatchOfAnotherEpochDirectionOrRunIsNot(String purpose) {
        assertThat(admits(batch(new Seal(SECRET, purpose)))).isFalse();
    }

    @Test
    void aMissingBatchEndsTheEpoch() {
        batch(sender);

        assertThatThrownBy(() -> admits(batch(sender))).isInstanceOf(EpochLost.class);
    }
}
