package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceTest {
    @ParameterizedTest
    @ValueSource(ints = {100, Integer.MAX_VALUE - 1, -2})
    void tellsNewFromRepeatedFromOvertakenAndCountsGapsAcrossEitherWrap(int first) {
        Sequence sequence = new Sequence(0, first);
        assertThat(sequence.accept(Wire.numbered(first))).isZero();
        assertThat(sequence.check(Wire.numbered(first + 4))).isEqualTo(Verdict.ACCEPTED);
        assertThat(sequence.accept(Wire.numbered(first + 4))).isEqualTo(3);
        assertThat(sequence.check(Wire.numbered(first))).isEqualTo(Verdict.REPEATED);
        assertThat(sequence.check(Wire.numbered(first + 3))).isEqualTo(Verdict.OUT_OF_ORDER);
        assertThat(sequence.check(Wire.numbered(first + 4))).isEqualTo(Verdict.REPEATED);
        assertThat(sequence.check(Wire.numbered(first + 5))).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void numberHalfTheCircleAwayIsNotNew() {
        Sequence sequence = new Sequence(0, 0);
        sequence.accept(Wire.numbered(0));
        assertThat(sequence.check(Wire.numbered(Integer.MIN_VALUE))).isEqualTo(Verdict.OUT_OF_ORDER);
    }

    @Test
    void longGapLeavesNoFalseMemory() {
        Sequence sequence = new Sequence(0, 0);
        sequence.accept(Wire.numbered(0));
        sequence.accept(Wire.numbered(65));
        assertThat(sequence.check(Wire.numbered(64))).isEqualTo(Verdict.OUT_OF_ORDER);
    }

    @ParameterizedTest
    @ValueSource(longs = {(1L << 31) - 10, (1L << 32) - 10})
    void sessionRunsAcrossTheWrapAndCountsWhatItLost(long nonce) {
        Bench bench = new Bench();
        bench.train.nonces = () -> nonce;
        bench.zone.nonces = () -> nonce;
        bench.open();
        bench.lose(sent -> Wire.sequence(sent.bytes()) == (int) (nonce + 10));
        bench.exchangeStates(30);
        for (Party party : List.of(bench.train, bench.zone)) {
            assertThat(party.states).hasSize(29).isSorted();
            assertThat(party.endpoint.gaps()).isEqualTo(1);
            assertThat(party.rejections()).isZero();
        }
    }
}
