package org.railfabric.railway.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;

class ProfileTest {
    private final Profile limits = Fixtures.profile(0, 20, 100, 10, 300, 15);

    @Test
    void stepHoldsFromItsStartAndTheOuterOnesForEver() {
        assertThat(Stream.of(-5.0, 99.9, 100.0, 299.9, 300.0, 1e6).map(limits::at))
                .containsExactly(20.0, 20.0, 10.0, 10.0, 15.0, 15.0);
    }

    @Test
    void lowestCountsEveryStepThatTheStretchCovers() {
        assertThat(limits.lowest(0, 100)).isEqualTo(20);
        assertThat(limits.lowest(0, 100.1)).isEqualTo(10);
        assertThat(limits.lowest(50, 400)).isEqualTo(10);
        assertThat(limits.lowest(300, 400)).isEqualTo(15);
    }

    @Test
    void backwardSliceFromAStepBeginsWithTheValueBeforeIt() {
        Profile slice = limits.slice(300, 0);

        assertThat(Stream.of(0.0, 199.0, 201.0).map(slice::at)).containsExactly(10.0, 10.0, 20.0);
    }

    @Test
    void capLowersOnlyItsStretchAndRaisesNothing() {
        Profile capped = limits.capped(50, 350, 12);

        assertThat(Stream.of(49.0, 50.0, 200.0, 349.0, 350.0).map(capped::at))
                .containsExactly(20.0, 12.0, 10.0, 12.0, 15.0);
    }

    @Property(seed = "1", tries = 200)
    void sliceShowsTheSameValuesInEitherDirection(@ForAll long seed) {
        Random random = new Random(seed);
        Profile whole = Fixtures.randomProfile(random, 2000, 5, 25);
        double fromM = random.nextDouble(2000);
        double toM = random.nextDouble(2000);

        Profile slice = whole.slice(fromM, toM);

        for (double runM = 0; runM < Math.abs(toM - fromM); runM += 17) {
            assertThat(slice.at(runM)).isEqualTo(whole.at(fromM + Math.signum(toM - fromM) * runM));
        }
    }

    @Property(seed = "1", tries = 30)
    void heightsAgreeWithNumericIntegration(@ForAll long seed) {
        Random random = new Random(seed);
        Profile gradients = Fixtures.randomProfile(random, 1500, -0.04, 0.04);
        int frontM = random.nextInt(100, 1500);
        double heightM = 0;
        double rearHeightM = 0;
        double sumUnderTrainM = 0;
        for (int centimetre = 0; centimetre < 100 * frontM; centimetre++) {
            heightM += 0.01 * gradients.at((centimetre + 0.5) / 100);
            if (centimetre < 100 * (frontM - 100)) {
                rearHeightM = heightM;
            } else {
                sumUnderTrainM += heightM;
            }
        }

        Slopes slopes = new Slopes(gradients);

        assertThat(slopes.heightM(frontM)).isCloseTo(heightM, within(0.003));
        assertThat(slopes.heightOfTrainM(frontM, 100)).isCloseTo(sumUnderTrainM / 10_000, within(0.003));
        assertThat(slopes.gradientUnder(frontM, 100)).isCloseTo((heightM - rearHeightM) / 100, within(2e-5));
    }
}
