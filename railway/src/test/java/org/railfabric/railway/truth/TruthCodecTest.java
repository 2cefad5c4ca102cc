package org.railfabric.railway.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.operation.Side;
import org.railfabric.railway.truth.Truth.PlatformDoorState;
import org.railfabric.railway.truth.Truth.SwitchApproach;
import org.railfabric.railway.truth.Truth.SwitchLie;
import org.railfabric.railway.truth.Truth.TrainBody;

class TruthCodecTest {
    static Stream<Truth> truths() {
        return Stream.of(
                new TrainBody(
                        List.of(70_000, 3, 8),
                        Math.PI,
                        Math.E,
                        -1e-300,
                        true,
                        false,
                        5,
                        1234.56789012,
                        Side.RIGHT,
                        12,
                        -Math.PI),
                new TrainBody(
                        List.of(0), 0, 100, 0, false, true, TrainBody.NO_AUTHORITY, Double.NaN, Side.UNKNOWN, -1, 0),
                new SwitchLie(9, Lie.UNKNOWN),
                new SwitchLie(9, Lie.RIGHT),
                new SwitchApproach(300),
                new Truth.NoSupply(),
                new Truth.Approach(),
                new Truth.Tail(3, Math.E, true, false),
                new Truth.Coupled(),
                new Truth.Uncoupled(2, Math.PI, -1),
                new PlatformDoorState(4, true),
                new PlatformDoorState(4, false));
    }

    @ParameterizedTest
    @MethodSource("truths")
    void truthComesBackUnrounded(Truth truth) {
        ByteBuffer bytes = ByteBuffer.allocate(100);

        TruthCodec.write(truth, bytes);

        assertThat(TruthCodec.read(bytes.flip())).isEqualTo(truth);
        assertThat(bytes.remaining()).isZero();
    }

    @Test
    void unknownTypeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> TruthCodec.read(ByteBuffer.wrap(new byte[] {99})));
    }
}
