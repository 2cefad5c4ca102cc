package org.railfabric.railway.planning;

import java.util.function.LongConsumer;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.Driver;
import org.railfabric.railway.onboard.Odometry;
import org.railfabric.railway.onboard.Protection;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.truth.Footprint;
import org.railfabric.railway.truth.Odometer;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.Vehicle;

/**
 * One train alone on a route, driven by the real ATO under the real ATP with the most worn wheels allowed. Its times
 * are therefore the fastest that every train of the fleet can keep.
 */
public final class TrialRun {
    /** The train came to a stand short of its goal, and could not go on. */
    public static final class Stuck extends Exception {
        private static final long serialVersionUID = 1;

        private final String track;
        private final double positionM;

        Stuck(Edge edge, double offsetM) {
            super(null, null, false, false);
            this.track = edge.siting().track();
            this.positionM = edge.namedPositionM(offsetM);
        }

        public String track() {
            return track;
        }

        public double positionM() {
            return positionM;
        }
    }

    /** No railway runs a section this slowly; a train that does is creeping up to a stall. */
    private static final double CRAWL_MS = 0.2;

    private static final long CRAWL_LIMIT_US = 120 * Time.SECOND_US;

    private static final double PRECISION_M = 0.1;
    private static final double UNFELT_MS2 = 0.01;

    private final Signalling design;
    private final Vehicle vehicle;
    private final Odometry odometry;
    private final Driver driver;

    public TrialRun(Atlas atlas, TrainType train, Signalling design, Route route, double frontM) {
        this.design = design;
        this.vehicle =
                new Vehicle(atlas, Operation.plain(train), train, design, route, frontM, Odometer.mostWorn(design));
        this.odometry = new Odometry(design, train.lengthM(), route, frontM);
        this.driver = new Driver(design, odometry, new Protection(train, design, odometry));
        route.passages()
                .forEach(passage -> vehicle.footprint()
                        .learn(new Truth.SwitchLie(passage.turnout().id(), passage.lie())));
        vehicle.enterLine();
    }

    /** Runs on to a stopping point, with a clear road as far as {@code dangerM}. Returns the time taken. */
    public long runTo(double stopM, double dangerM) throws Stuck {
        return runTo(stopM, dangerM, elapsedUs -> {});
    }

    /** The observer is told the time taken so far, before each cycle and after the last. */
    long runTo(double stopM, double dangerM, LongConsumer observer) throws Stuck {
        long elapsedUs = 0;
        long crawlingUs = 0;
        do {
            observer.accept(elapsedUs);
            vehicle.drive(effortMs2(stopM, dangerM));
            vehicle.advance();
            odometry.update(vehicle);
            elapsedUs += Time.CYCLE_US;
            crawlingUs = vehicle.speedMs() < CRAWL_MS ? crawlingUs + Time.CYCLE_US : 0;
            if (vehicle.speedMs() < 0 || crawlingUs > CRAWL_LIMIT_US) {
                Footprint at = vehicle.footprint();
                throw new Stuck(at.frontLeg().edge(), at.frontOffsetM());
            }
        } while (vehicle.speedMs() != 0 || stopM - odometry.estimateM() > Driver.ARRIVED_M);
        observer.accept(elapsedUs);
        return elapsedUs;
    }

    private double effortMs2(double stopM, double dangerM) {
        return driver.effortMs2(vehicle.speedMs(), stopM, dangerM - design.protectionM(), dangerM);
    }

    /** The nearest that an obstacle could be now, with ATO still driving as it does with a clear road. */
    double neededM(double stopM, double dangerM) {
        double freeMs2 = Math.min(effortMs2(stopM, dangerM), vehicle.consist().tractionMs2(vehicle.speedMs()));
        double tooNearM = odometry.safeFrontM();
        double farEnoughM = dangerM;
        while (farEnoughM - tooNearM > PRECISION_M) {
            double triedM = (tooNearM + farEnoughM) / 2;
            if (effortMs2(stopM, triedM) < freeMs2 - UNFELT_MS2) {
                tooNearM = triedM;
            } else {
                farEnoughM = triedM;
            }
        }
        return farEnoughM;
    }

    double frontM() {
        return odometry.estimateM();
    }

    double safeRearM() {
        return odometry.safeRearM();
    }
}
