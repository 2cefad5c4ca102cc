package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.onboard.Odometry;

/** Where balises go along one track. */
public final class Balises {
    public static final double MAX_SPACING_M = 200;

    /** Each corrects the error gathered since the last, while there is still room to brake a little harder. */
    private static final double[] BEFORE_STOP_M = {150, 50, 12, Odometry.LAST_BALISE_M};

    /** Keeps a balise clear of a node or of a standing train's front, where it might or might not be read. */
    private static final double CLEAR_M = 10;

    private Balises() {}

    /** Positions on a track of this length, with these stopping points in ascending order. */
    static List<Double> along(double lengthM, List<Double> stopsM) {
        List<Double> fixedM = new ArrayList<>(List.of(CLEAR_M));
        double lastStopM = CLEAR_M;
        for (double stopM : stopsM) {
            for (double beforeM : BEFORE_STOP_M) {
                if (stopM - beforeM > lastStopM + CLEAR_M) {
                    fixedM.add(stopM - beforeM);
                }
            }
            lastStopM = stopM;
        }
        fixedM.add(lengthM - CLEAR_M);
        List<Double> allM = new ArrayList<>(List.of(CLEAR_M));
        for (int i = 1; i < fixedM.size(); i++) {
            double gapM = fixedM.get(i) - fixedM.get(i - 1);
            int parts = (int) Math.ceil(gapM / MAX_SPACING_M);
            for (int part = parts - 1; part >= 0; part--) {
                allM.add(fixedM.get(i) - gapM * part / parts);
            }
        }
        return allM;
    }
}
