package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Latency;
import org.railfabric.radio.RadioProfile.Roaming;
import org.railfabric.radio.RadioProfile.Signal;

class WlanProfileTest {
    private static final double LINE_M = 300_000;
    private static final long TOLERATED_SILENCE_US = 3_000_000;

    @ParameterizedTest
    @EnumSource
    void healthyLineHasOneHandoverPerRadioAndAccessPointAndLittleOtherLoss(Surroundings surroundings) {
        Journey journey = Journey.along(Setup.wlan().corridor(LINE_M, surroundings));

        assertThat(journey.handovers() / (2 * LINE_M / 250)).isBetween(0.99, 1.1);
        // 100 ms / 0.98 in every 12.5 s; some 600 frames are hit, so four standard errors are 16 %.
        assertThat(journey.share(Fate.HANDOVER)).isCloseTo(0.1 / 0.98 / 12.5, withinPercentage(16));
        assertThat(journey.share(Fate.WEAK_SIGNAL) + journey.share(Fate.BURST)).isLessThan(0.001);
        assertThat(journey.longestSilenceUs()).isLessThan(TOLERATED_SILENCE_US);
    }

    @ParameterizedTest
    @EnumSource
    void trainKeepsContactWhereverItStandsWithAnyOneAccessPointDown(Surroundings surroundings) {
        Corridor corridor = Setup.wlan().corridor(10_000, surroundings);
        // Each run takes out every fifth access point, too far apart for one gap to affect the next.
        for (int run = 0; run < 5; run++) {
            int down = run;
            Journey journey = new Journey(corridor, (accessPoint, nowUs) -> accessPoint % 5 == down);
            while (!journey.hasArrived()) {
                journey.moveAndSend(Journey.METRES_PER_CYCLE);
                for (int telegram = 0; telegram < 25; telegram++) {
                    journey.moveAndSend(0);
                }
            }

            assertThat(journey.longestSilenceUs()).isLessThan(TOLERATED_SILENCE_US);
        }
    }

    @ParameterizedTest
    @EnumSource
    void lossRisesAsAccessPointsMoveApart(Surroundings surroundings) {
        List<Double> losses = new ArrayList<>();
        for (double spacingM : new double[] {250, 600, 1000, 1500}) {
            losses.add(Journey.along(Setup.wlan().spacingM(spacingM).corridor(LINE_M, surroundings))
                    .share(Fate.WEAK_SIGNAL));
        }

        assertThat(losses).isSorted();
        assertThat(losses.get(0)).isLessThan(0.0001);
        assertThat(losses.get(3)).isGreaterThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 5000})
    void everyEffectCanBeSetToZeroAtAnySpacing(double spacingM) {
        Setup zeros = Setup.wlan()
                .spacingM(spacingM)
                .radios(1)
                .with(new Signal(0, -250, 0, 0, 0, 0, 0, 0, 0))
                .with(new Roaming(0, 0, 0, 0, 0))
                .with(new Bursts(0, 0))
                .with(new Latency(0, 0, 0, 0));

        assertThat(Journey.along(zeros.tunnel(20_000)).share(Fate.DELIVERED)).isEqualTo(1);
    }

    @Test
    void meaninglessSettingsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Setup.wlan().spacingM(0).model())
                .withMessageContaining("spacing");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Setup.wlan().radios(3).model())
                .withMessageContaining("radios");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Bursts(Double.NaN, 1))
                .withMessageContaining("burst loss");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Latency(0, -1, 0, 0))
                .withMessageContaining("tail");
    }
}
