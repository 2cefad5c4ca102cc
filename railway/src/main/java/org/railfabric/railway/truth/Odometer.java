package org.railfabric.railway.truth;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.onboard.Cab;

/** Wheel sensors and the balise antenna, with the errors that the confidence interval must cover. */
public final class Odometer implements Footprint.BaliseAntenna {
    private final double wear;
    private final double slip;
    private final double baliseAccuracyM;
    private final Dice slipDice;
    private final Dice placementDice;
    private final List<Cab.BaliseReading> readings = new ArrayList<>();
    private long cycles;
    private double scale;
    private boolean deaf;
    private boolean missed;

    private Odometer(double wear, double slip, double baliseAccuracyM, Dice slipDice, Dice placementDice) {
        this.wear = wear;
        this.slip = slip;
        this.baliseAccuracyM = baliseAccuracyM;
        this.slipDice = slipDice;
        this.placementDice = placementDice;
    }

    /** One train's own. {@code placementDice} are the same for all trains, as a misplaced balise is for all. */
    public static Odometer drawn(Signalling design, Dice dice, Dice placementDice) {
        double wear = dice.about("wear").between(-design.speedError(), design.speedError(), 0);
        double slip = (design.odometryError() - design.speedError()) / 2;
        return new Odometer(wear, slip, design.baliseAccuracyM(), dice.about("slip"), placementDice);
    }

    /** The one that reads highest, and so makes for the slowest running. It has no random error. */
    public static Odometer mostWorn(Signalling design) {
        return new Odometer(design.speedError(), 0, 0, new Dice(0), new Dice(0));
    }

    /** @param spin the share by which the wheels turn too fast, or too slowly if negative, beyond their usual error */
    void beginCycle(double spin, boolean balisesDead) {
        readings.clear();
        deaf = balisesDead;
        missed = false;
        scale = (1 + wear + slipDice.between(-slip, slip, cycles++)) * (1 + spin);
    }

    @Override
    public void passed(int balise, double sinceM) {
        if (!hears()) {
            return;
        }
        double misplacedM = placementDice.between(-baliseAccuracyM, baliseAccuracyM, balise);
        readings.add(new Cab.BaliseReading(balise, sinceM * scale + misplacedM));
    }

    boolean hears() {
        missed |= deaf;
        return !deaf;
    }

    boolean hasMissedBalise() {
        return missed;
    }

    double measureDistanceM(double trueM) {
        return trueM * scale;
    }

    double measureSpeedMs(double trueMs) {
        return trueMs * (1 + wear);
    }

    List<Cab.BaliseReading> readings() {
        return readings;
    }
}
