package org.railfabric.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Two-slope log-distance path loss along a corridor. Close to an access point the direct ray dominates and the loss is
 * that of free space; beyond the breakpoint each stretch on the way out adds loss at its own exponent.
 */
final class PathLoss {
    private static final double FREE_SPACE_EXPONENT = 2;

    private final double firstMetreDb;
    private final double breakpointM;
    private final double breakpointDb;

    /** Stretch i lies between borders i and i + 1; the outermost borders are infinite. */
    private final double[] bordersM;

    private final double[] exponents;

    PathLoss(RadioProfile.Signal signal, RadioProfile.Propagation propagation, List<Stretch> stretches) {
        firstMetreDb = propagation.firstMetreDb();
        breakpointM = propagation.breakpointM();
        breakpointDb = Decibels.of(breakpointM);
        List<Stretch> changes = changesOfSurroundings(stretches);
        bordersM = new double[changes.size() + 1];
        exponents = new double[changes.size()];
        for (int i = 0; i < changes.size(); i++) {
            bordersM[i] = changes.get(i).fromM();
            exponents[i] = signal.exponentIn(changes.get(i).surroundings());
        }
        bordersM[0] = Double.NEGATIVE_INFINITY;
        bordersM[changes.size()] = Double.POSITIVE_INFINITY;
    }

    double betweenDb(double accessPointM, double antennaM) {
        double distanceM = Math.abs(antennaM - accessPointM);
        if (distanceM <= breakpointM) {
            return firstMetreDb + FREE_SPACE_EXPONENT * Decibels.of(distanceM < 1 ? 1 : distanceM);
        }
        int direction = antennaM > accessPointM ? 1 : -1;
        int stretch = stretchAt(accessPointM + direction * breakpointM);
        double lossDb = firstMetreDb + FREE_SPACE_EXPONENT * breakpointDb;
        double entryDb = breakpointDb;
        double exitM = distanceToExitM(stretch, direction, accessPointM);
        while (exitM < distanceM) {
            double exitDb = Decibels.of(exitM);
            lossDb += exponents[stretch] * (exitDb - entryDb);
            entryDb = exitDb;
            stretch += direction;
            exitM = distanceToExitM(stretch, direction, accessPointM);
        }
        return lossDb + exponents[stretch] * (Decibels.of(distanceM) - entryDb);
    }

    private double distanceToExitM(int stretch, int direction, double accessPointM) {
        return direction > 0 ? bordersM[stretch + 1] - accessPointM : accessPointM - bordersM[stretch];
    }

    private int stretchAt(double positionM) {
        int first = 0;
        int candidates = exponents.length;
        while (candidates > 1) {
            int half = candidates / 2;
            first += bordersM[first + half] <= positionM ? half : 0;
            candidates -= half;
        }
        return first;
    }

    private static List<Stretch> changesOfSurroundings(List<Stretch> stretches) {
        if (stretches.isEmpty()) {
            return List.of(new Stretch(0, Surroundings.TUNNEL));
        }
        List<Stretch> ascending = new ArrayList<>(stretches);
        ascending.sort(Comparator.comparingDouble(Stretch::fromM));
        List<Stretch> changes = new ArrayList<>();
        for (Stretch stretch : ascending) {
            if (changes.isEmpty() || changes.get(changes.size() - 1).surroundings() != stretch.surroundings()) {
                changes.add(stretch);
            }
        }
        return changes;
    }
}
