package org.railfabric.railway.onboard;

import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Route;

/** Where the train believes its front is along its route, and how wrong that may be. */
public final class Odometry {
    /** How far before a stopping point the last balise lies. */
    public static final double LAST_BALISE_M = 3;

    private final Signalling design;
    private double lengthM;
    private Route route;
    private double estimateM;
    private double intervalM;
    private double furthestM;
    private int lastBalise;
    private int missedBalises;
    private boolean lost;
    private boolean certain;

    /** Wheels have slipped, or a balise is overdue, since the last one was read. */
    private boolean impaired;

    /** Starts at a stopping point, as sure of it as a train that has just pulled in. */
    public Odometry(Signalling design, double lengthM, Route route, double frontM) {
        this.design = design;
        this.lengthM = lengthM;
        this.route = route;
        standExactlyAt(frontM);
    }

    /** Takes a position that is known from outside. */
    void standExactlyAt(double frontM) {
        intervalM = design.baliseAccuracyM() + design.odometryError() * LAST_BALISE_M;
        lost = false;
        impaired = false;
        standAt(frontM);
    }

    void placeOn(Route newRoute, double frontM) {
        route = newRoute;
        standExactlyAt(frontM);
    }

    void lose() {
        lost = true;
    }

    /** A unit has been added at the front, or taken away there. */
    void lengthen(double byM) {
        lengthM += byM;
        standAt(estimateM + byM);
    }

    /** From now on the estimate is taken for the truth. */
    void ignoreUncertainty() {
        certain = true;
    }

    public void update(Cab cab) {
        missedBalises = 0;
        estimateM += cab.travelledM();
        // Sliding wheels measure less than was run, so the error is a greater share of what they measure.
        double error = (design.odometryError() + cab.slipShare()) / (1 - cab.slipShare());
        intervalM += error * Math.abs(cab.travelledM());
        impaired |= cab.slipShare() > 0 && cab.travelledM() != 0;
        // A correction at a balise is no movement, so it must not look like rolling back.
        double rolledBackM = Math.max(0, furthestM - estimateM);
        List<Cab.BaliseReading> readings = cab.balises();
        for (int i = 0; i < readings.size(); i++) {
            relocate(readings.get(i), error);
        }
        furthestM = estimateM + rolledBackM;
        lost |= intervalM() > design.positionLimitM();
        impaired |= lastBalise + 1 < route.balises().size()
                && route.balises().get(lastBalise + 1).atM() < estimateM - intervalM;
    }

    private void relocate(Cab.BaliseReading reading, double error) {
        List<Balise> balises = route.balises();
        // A train that stood close to a balise may or may not have passed it.
        for (int index = Math.max(0, lastBalise - 2); index < balises.size(); index++) {
            if (balises.get(index).id() == reading.balise()) {
                missedBalises += Math.max(0, index - lastBalise - 1);
                double fixM = balises.get(index).atM() + reading.sinceM();
                double fixIntervalM = design.baliseAccuracyM() + error * Math.abs(reading.sinceM());
                lost |= Math.abs(fixM - estimateM) > intervalM + fixIntervalM;
                impaired = false;
                lastBalise = index;
                estimateM = fixM;
                intervalM = fixIntervalM;
                return;
            }
        }
        lost = true;
    }

    /** Only the switches within its protection are known to lie for the train. Past another, it could be anywhere. */
    public void checkSwitches(double protectedM) {
        if (safeFrontM() > protectedM) {
            lost |= route.passages().stream()
                    .anyMatch(passage ->
                            passage.facing() && passage.fromM() >= protectedM && passage.fromM() < safeFrontM());
        }
    }

    /** If the new route leads the other way, what was the rear becomes the front. */
    public void changeRoute(Route newRoute) {
        double frontM = newRoute.frontAfterChange(route, estimateM, lengthM);
        if (Double.isNaN(frontM)) {
            lost = true;
        } else {
            route = newRoute;
            standAt(frontM);
        }
    }

    private void standAt(double frontM) {
        estimateM = frontM;
        furthestM = frontM;
        lastBalise = 0;
        List<Balise> balises = route.balises();
        while (lastBalise + 1 < balises.size() && balises.get(lastBalise + 1).atM() <= safeFrontM()) {
            lastBalise++;
        }
    }

    public Route route() {
        return route;
    }

    public double estimateM() {
        return estimateM;
    }

    public double intervalM() {
        return certain ? 0 : intervalM;
    }

    public double safeFrontM() {
        return estimateM + intervalM();
    }

    public double safeRearM() {
        return estimateM - intervalM() - lengthM - design.rollbackM();
    }

    public double rolledBackM() {
        return furthestM - estimateM;
    }

    /** The number, along the route, of the balise that the position is reckoned from. */
    public int lastBalise() {
        return lastBalise;
    }

    /** How many expected balises the last update showed to have been missed. */
    public int missedBalises() {
        return missedBalises;
    }

    /** Whether the position is lost, or a fault has left it too vague for a stop. */
    boolean isInDoubt() {
        return lost || (impaired && intervalM() > design.stoppingWindowM());
    }

    /** True once the interval has passed its limit, or a balise has turned up where none such should be. */
    public boolean isLost() {
        return lost;
    }
}
