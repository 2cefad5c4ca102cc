package org.railfabric.radio;

import org.railfabric.chance.Dice;

/**
 * Log-normal shadowing as a fixed function of access point and place. Independent values stand at regular knots and are
 * blended between them, so nothing is stored however long the corridor is.
 */
final class Shadowing {
    private static final long ALTERNATE_BYTES = 0x00FF00FF00FF00FFL;
    private static final long ADD_FOUR_SHORTS = 0x0001000100010001L;
    private static final double BYTE_SUM_MEAN = 8 * 255 / 2.0;
    private static final double BYTE_SUM_DEVIATION = Math.sqrt(8 * (256 * 256 - 1) / 12.0);

    private final Dice dice;
    private final double scaleDb;
    private final double knotsPerM;

    Shadowing(Dice dice, double deviationDb, double betweenKnotsM) {
        this.knotsPerM = 1 / betweenKnotsM;
        this.dice = dice;
        this.scaleDb = deviationDb / BYTE_SUM_DEVIATION;
    }

    double gainDb(int accessPoint, double antennaM) {
        double knots = antennaM * knotsPerM;
        double knotBelow = Math.floor(knots);
        double weightAbove = knots - knotBelow;
        double weightBelow = 1 - weightAbove;
        long counter = ((long) accessPoint << Integer.SIZE) + (long) knotBelow;
        double blend = weightBelow * bell(counter) + weightAbove * bell(counter + 1);
        // A plain average would vary less between knots than at them.
        return scaleDb * blend / Math.sqrt(weightBelow * weightBelow + weightAbove * weightAbove);
    }

    /** The centred sum of a draw's eight bytes, which is close to normal and needs no logarithm. */
    private double bell(long counter) {
        long bits = dice.bits(counter);
        long pairSums = (bits & ALTERNATE_BYTES) + ((bits >>> Byte.SIZE) & ALTERNATE_BYTES);
        return (int) ((pairSums * ADD_FOUR_SHORTS) >>> (Long.SIZE - Short.SIZE)) - BYTE_SUM_MEAN;
    }
}
