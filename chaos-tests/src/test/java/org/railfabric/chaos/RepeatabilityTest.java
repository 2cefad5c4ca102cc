package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railfabric.cluster.node.LoneNode;

class RepeatabilityTest {
    private static final String ROUGH_DAY = """
            duration: 10min
            network: {generate: {lines: 2, stations: 6, spacing: 600m}}
            service: {headway: 80s, dwell: 20s}
            radio: {loss: 0.3, latency_tail: 60ms}
            faults:
              - {type: radio-blackout, train: L1-T3, at: 2min, for: 20s}
            """;

    private static final Outcome FIRST = Outcome.of(ROUGH_DAY);

    @Test
    void oneThreadOrFourGiveTheSameRun() {
        try (LoneNode node = new LoneNode(4)) {
            for (int repeat = 0; repeat < 2; repeat++) {
                Outcome again = Outcome.on(node, Outcome.scenario(ROUGH_DAY));

                assertThat(again.digest()).isEqualTo(FIRST.digest());
                assertThat(again.observations()).isEqualTo(FIRST.observations());
            }
        }
    }

    @Test
    void anotherSeedGivesAnotherRun() {
        Outcome other = Outcome.of(ROUGH_DAY, "seed=2");

        assertThat(other.digest()).isNotEqualTo(FIRST.digest());
        assertThat(other.samples()).isNotEqualTo(FIRST.samples());
    }

    @Test
    void theDigestSeesAChangeThatMovesNoTrain() {
        Outcome rekeyed = Outcome.of(ROUGH_DAY, "signalling.key_interval=5min");

        assertThat(rekeyed.samples()).isEqualTo(FIRST.samples());
        assertThat(rekeyed.digest()).isNotEqualTo(FIRST.digest());
    }

    @Test
    void aFaultOnOneLineLeavesTheOtherAlone() {
        Outcome noFault = Outcome.of(ROUGH_DAY, "faults=[]");

        assertThat(noFault.samplesOf("L2-T3")).isEqualTo(FIRST.samplesOf("L2-T3"));
        assertThat(noFault.samplesOf("L1-T3")).isNotEqualTo(FIRST.samplesOf("L1-T3"));
    }
}
