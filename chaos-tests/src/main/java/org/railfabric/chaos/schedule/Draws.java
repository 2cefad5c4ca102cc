package org.railfabric.chaos.schedule;

import java.util.List;
import org.railfabric.chance.Dice;

/** One run's random choices, one after another. */
final class Draws {
    private final Dice dice;
    private long counter;

    Draws(Dice dice) {
        this.dice = dice;
    }

    double between(double low, double high) {
        return dice.between(low, high, counter++);
    }

    /** Each factor of two is as likely as any other. */
    double scale(double low, double high) {
        return low * StrictMath.pow(high / low, between(0, 1));
    }

    /** Both ends included. */
    int whole(int low, int high) {
        return low + (int) between(0, high - low + 1);
    }

    boolean chance(double share) {
        return between(0, 1) < share;
    }

    <T> T oneOf(List<T> options) {
        return options.get(whole(0, options.size() - 1));
    }

    String word(String... options) {
        return oneOf(List.of(options));
    }
}
