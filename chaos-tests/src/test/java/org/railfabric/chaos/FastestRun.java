package org.railfabric.chaos;

import java.util.function.DoubleUnaryOperator;

/**
 * The fastest that physics lets the default train run, by the textbook's two passes over steps of 5 cm: full traction
 * forwards, the service brake backwards, and the lower of the two. It shares no code with the railway.
 */
record FastestRun(DoubleUnaryOperator limitMsAt, DoubleUnaryOperator gradientAt, double maxSpeedMs) {
    private static final double STEP_M = 0.05;
    private static final double LENGTH_M = 120;
    private static final double MASS_KG = 278_000;

    record Result(double timeS, double energyKwh) {}

    /** From a stand to a stand, in either direction. Limits and gradients change at whole metres only. */
    Result between(double fromM, double toM) {
        int direction = (int) Math.signum(toM - fromM);
        int steps = (int) Math.round(Math.abs(toM - fromM) / STEP_M);
        double[] speedMs = new double[steps + 1];
        double[] dragN = new double[steps + 1];
        double limitMs = 0;
        double gradient = 0;
        for (int i = 0; i < steps; i++) {
            if (i % Math.round(1 / STEP_M) == 0) {
                limitMs = maxSpeedMs;
                gradient = 0;
                for (double behindM = -0.5; behindM < LENGTH_M; behindM++) {
                    double atM = fromM + direction * (i * STEP_M - behindM);
                    limitMs = Math.min(limitMs, limitMsAt.applyAsDouble(atM));
                    gradient += direction * gradientAt.applyAsDouble(atM) / (LENGTH_M + 1);
                }
            }
            double kmh = 3.6 * speedMs[i];
            dragN[i] = 3947.6 + 2.2294 * kmh * kmh + MASS_KG * 9.81 * gradient;
            double accelerationMs2 = Math.min(1, (Math.min(310_000, 3_100_000 / speedMs[i]) - dragN[i]) / MASS_KG);
            speedMs[i] = Math.min(speedMs[i], limitMs);
            speedMs[i + 1] = Math.min(limitMs, Math.sqrt(speedMs[i] * speedMs[i] + 2 * accelerationMs2 * STEP_M));
        }
        speedMs[steps] = 0;
        double timeS = 0;
        double workJ = 0;
        for (int i = steps - 1; i >= 0; i--) {
            speedMs[i] = Math.min(speedMs[i], Math.sqrt(speedMs[i + 1] * speedMs[i + 1] + 2 * STEP_M));
            timeS += 2 * STEP_M / (speedMs[i] + speedMs[i + 1]);
            workJ += Math.max(
                    0, MASS_KG * (speedMs[i + 1] * speedMs[i + 1] - speedMs[i] * speedMs[i]) / 2 + dragN[i] * STEP_M);
        }
        return new Result(timeS, workJ / 3.6e6);
    }
}
