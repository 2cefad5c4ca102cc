package org.railfabric.railway.onboard;

import java.util.Arrays;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;

/** The run to the next stop as ATO would drive it, in steps of distance. It is quick enough to ask many times. */
final class RunModel {
    private static final double STEP_M = 15;
    private static final int MOST_STEPS = 150;
    private static final double CRAWL_MS = 0.3;

    private final TrainType train;
    private final double startM;
    private final double stepM;

    /** The fastest that the train may be at each step's end, and what gravity takes from it in each step. */
    private final double[] ceilingsMs;

    private final double[] gravityMs2;
    private double workJPerKg;

    RunModel(TrainType train, Signalling design, Route route, Profile limitsMs, double fromM, double stopM) {
        int steps = (int) Math.max(1, Math.min(MOST_STEPS, (stopM - fromM) / STEP_M));
        this.train = train;
        this.startM = fromM;
        this.stepM = (stopM - fromM) / steps;
        this.ceilingsMs = new double[steps];
        this.gravityMs2 = new double[steps];
        double dangerM = design.dangerBeyondM(route, stopM);
        double brakeMs2 = Driver.plannedBrakeMs2(train, design);
        for (int step = steps - 1; step >= 0; step--) {
            double endM = fromM + (step + 1) * stepM;
            gravityMs2[step] = TrainType.GRAVITY_MS2 * route.slopes().gradientUnder(endM - stepM / 2, train.lengthM());
            if (step < steps - 1) {
                double brakedMs = Math.sqrt(ceilingsMs[step + 1] * ceilingsMs[step + 1] + 2 * brakeMs2 * stepM);
                ceilingsMs[step] =
                        Math.min(brakedMs, Driver.belowMs(design, permittedMs(design, route, limitsMs, endM, dangerM)));
            }
        }
    }

    private double permittedMs(Signalling design, Route route, Profile limitsMs, double atM, double dangerM) {
        double permittedMs =
                Math.min(train.maxSpeedMs(), limitsMs.lowest(atM - train.lengthM() - design.tailClearanceM(), atM));
        double horizonM = atM + design.reachM(train, route);
        for (int step = limitsMs.stepAt(atM) + 1; step < limitsMs.steps() && limitsMs.startM(step) < horizonM; step++) {
            double limitMs = limitsMs.value(step);
            if (limitMs < permittedMs) {
                permittedMs = Math.min(
                        permittedMs,
                        Math.max(
                                limitMs,
                                curveMs(
                                        design,
                                        route,
                                        atM,
                                        limitsMs.startM(step),
                                        limitMs + design.overspeedToleranceMs())));
            }
        }
        return dangerM < horizonM ? Math.min(permittedMs, curveMs(design, route, atM, dangerM, 0)) : permittedMs;
    }

    private double curveMs(Signalling design, Route route, double atM, double targetM, double targetMs) {
        return EmergencyCurve.speedMs(train, route, atM, targetM, targetMs) * (1 - design.speedError())
                - design.overspeedToleranceMs();
    }

    /** The time left to the stop, with traction only up to {@code cruiseMs} and from {@code coastM} on only up to {@code floorMs}. */
    double timeS(double fromM, double fromMs, double cruiseMs, double coastM, double floorMs) {
        double timeS = 0;
        double speedMs = fromMs;
        double atM = Math.max(fromM, startM);
        workJPerKg = 0;
        for (int step = (int) ((atM - startM) / stepM); step < ceilingsMs.length; step++) {
            double runM = Math.max(0, startM + (step + 1) * stepM - atM);
            double dragMs2 = train.resistanceMs2(speedMs) + gravityMs2[step];
            double pullMs2 = Math.min(
                    train.maxAccelerationMs2(), train.tractionMs2(speedMs + runM / (2 * speedMs + 10)) - dragMs2);
            double square = speedMs * speedMs;
            double wantedMs = atM >= coastM ? floorMs : cruiseMs;
            double endSquare =
                    Math.max(square - 2 * dragMs2 * runM, Math.min(square + 2 * pullMs2 * runM, wantedMs * wantedMs));
            double endMs = Math.min(ceilingsMs[step], Math.sqrt(Math.max(0, endSquare)));
            timeS += 2 * runM / Math.max(CRAWL_MS, speedMs + endMs);
            workJPerKg += Math.max(0, (endMs * endMs - square) / 2 + dragMs2 * runM);
            speedMs = endMs;
            atM += runM;
        }
        return timeS;
    }

    /** The traction work of the run that was last asked for. */
    double workJPerKg() {
        return workJPerKg;
    }

    double topMs() {
        return Arrays.stream(ceilingsMs).max().orElseThrow();
    }

    double stepM() {
        return stepM;
    }
}
