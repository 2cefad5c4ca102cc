package org.railfabric.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiceTest {
    private static final int DRAWS = 100_000;

    @Property(seed = "1", tries = 200)
    void drawsAreThoseOfTheJdksSplitMix64(@ForAll long key) {
        SplittableRandom reference = new SplittableRandom(key);
        for (int counter = 0; counter < 5; counter++) {
            assertThat(new Dice(key).bits(counter)).isEqualTo(reference.nextLong());
        }
    }

    @Property(seed = "1", tries = 200)
    void drawDependsOnlyOnSeedNameAndCounter(@ForAll long seed, @ForAll String who, @ForAll long counter) {
        Dice used = Dice.of(seed, who);
        used.bits(counter + 1);

        assertThat(used.bits(counter)).isEqualTo(Dice.of(seed, who).bits(counter));
    }

    @Property(seed = "1", tries = 200)
    void drawsStayInTheirRange(@ForAll long key, @ForAll long counter) {
        assertThat(new Dice(key).uniform(counter)).isGreaterThanOrEqualTo(0).isLessThan(1);
        assertThat(new Dice(key).between(-3, 5, counter))
                .isGreaterThanOrEqualTo(-3)
                .isLessThan(5);
    }

    @Test
    void similarNamesGetDifferentDice() {
        assertThat(List.of(
                        Dice.of(1, "ab"),
                        Dice.of(1, "ba"),
                        Dice.of(2, "ab"),
                        Dice.of(1, "a").about("b"),
                        Dice.of(1, "ab").about(""),
                        Dice.of(1, "ab").about(1)))
                .doesNotHaveDuplicates();
    }

    @Test
    void drawsFillTheUnitIntervalEvenly() {
        Dice dice = Dice.of(1, "train");
        int[] counts = new int[100];
        for (int counter = 0; counter < DRAWS; counter++) {
            counts[(int) (dice.uniform(counter) * counts.length)]++;
        }
        double expected = (double) DRAWS / counts.length;
        double chiSquared = 0;
        for (int count : counts) {
            chiSquared += (count - expected) * (count - expected) / expected;
        }

        // With 99 degrees of freedom the mean is 99 and the variance 198; allow four standard deviations.
        assertThat(chiSquared).isCloseTo(99, within(4 * Math.sqrt(198)));
    }

    @Test
    void neighbouringEntitiesDrawIndependently() {
        Dice first = Dice.of(1, "train").about(1);
        Dice second = Dice.of(1, "train").about(2);
        double products = 0;
        for (int counter = 0; counter < DRAWS; counter++) {
            products += (first.uniform(counter) - 0.5) * (second.uniform(counter) - 0.5);
        }
        double correlation = 12 * products / DRAWS;

        assertThat(correlation).isCloseTo(0, within(4 / Math.sqrt(DRAWS)));
    }
}
