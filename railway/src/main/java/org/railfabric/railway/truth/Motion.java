package org.railfabric.railway.truth;

import static org.railfabric.railway.Time.CYCLE_S;

import org.railfabric.railway.TrainType;

/**
 * One cycle of a train's equation of motion.
 *
 * @param distanceM negative if it rolled backwards
 * @param workJ done by the motors, at the wheel
 */
record Motion(double distanceM, double speedMs, double workJ) {
    private static final Motion STANDING = new Motion(0, 0, 0);

    /**
     * Traction and braking are asked for as force over mass, and neither is negative. Forces are taken at the speed
     * half way through the cycle, as the power limit makes traction fall while the train speeds up.
     */
    static Motion over(TrainType train, double speedMs, double gradient, double tractionMs2, double brakeMs2) {
        double gravityMs2 = TrainType.GRAVITY_MS2 * gradient;
        double direction = speedMs != 0
                ? Math.signum(speedMs)
                : Math.signum(pullMs2(train, 0, gravityMs2, tractionMs2) - gravityMs2);
        double startMs2 = accelerationMs2(train, Math.abs(speedMs), direction, gravityMs2, tractionMs2, brakeMs2);
        if (speedMs == 0 && startMs2 * direction <= 0) {
            return STANDING;
        }
        double midwayMs = Math.abs(speedMs + startMs2 * CYCLE_S / 2);
        double accelerationMs2 = accelerationMs2(train, midwayMs, direction, gravityMs2, tractionMs2, brakeMs2);
        double endMs = speedMs + accelerationMs2 * CYCLE_S;
        // Friction stops a train and holds it; it does not push it back.
        boolean stops = endMs * direction <= 0;
        double movingS = stops ? (speedMs == 0 ? 0 : -speedMs / accelerationMs2) : CYCLE_S;
        double distanceM = speedMs * movingS + accelerationMs2 * movingS * movingS / 2;
        double workJ = pullMs2(train, midwayMs, gravityMs2, tractionMs2) * train.massKg() * Math.max(0, distanceM);
        return new Motion(distanceM, stops ? 0 : endMs, workJ);
    }

    private static double accelerationMs2(
            TrainType train, double paceMs, double direction, double gravityMs2, double tractionMs2, double brakeMs2) {
        return pullMs2(train, paceMs, gravityMs2, tractionMs2)
                - gravityMs2
                - direction * (brakeMs2 + train.resistanceMs2(paceMs));
    }

    private static double pullMs2(TrainType train, double paceMs, double gravityMs2, double askedMs2) {
        double comfortMs2 = train.maxAccelerationMs2() + train.resistanceMs2(paceMs) + gravityMs2;
        return Math.max(0, Math.min(askedMs2, Math.min(train.tractionMs2(paceMs), comfortMs2)));
    }
}
