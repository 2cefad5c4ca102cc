package org.railfabric.railway.onboard;

import org.railfabric.chance.Dice;

/** A person at the controls: powers up to somewhere under the limit, coasts, and powers again. No two runs are alike. */
final class HumanDriver {
    private final Dice dice;
    private long draws;
    private double limitShare;
    private double bandShare;
    private double brakeShare;
    private boolean coasting;
    private boolean standing;

    HumanDriver(Dice dice) {
        this.dice = dice;
        changeStyle();
    }

    private void changeStyle() {
        limitShare = dice.between(0.92, 0.98, draws++);
        bandShare = dice.between(0.03, 0.07, draws++);
        brakeShare = dice.between(0.7, 0.9, draws++);
    }

    void steer(Driver driver, double speedMs, double limitMs) {
        if (speedMs == 0 && !standing) {
            changeStyle();
        }
        standing = speedMs == 0;
        coasting = speedMs >= (coasting ? limitShare - bandShare : limitShare - 0.005) * limitMs;
        driver.steer(coasting ? 0 : limitShare * limitMs, brakeShare);
    }
}
