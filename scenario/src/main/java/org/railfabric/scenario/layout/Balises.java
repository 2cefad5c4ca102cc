package org.railfabric.scenario.layout;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.onboard.Odometry;

/** Where balises go along one track. */
public final class Balises {
    /** Each corrects the error gathered since the last, while there is still room to brake a little harder. */
    public static final List<Double> BEFORE_STOP_M = List.of(150.0, 50.0, 12.0, Odometry.LAST_BALISE_M);

    /** Keeps a balise clear of a node or of a standing train's front, where it might or might not be read. */
    private static final double CLEAR_M = 10;

    private Balises() {}

    /** Positions on a track of this length, with these stopping points in ascending order. */
    public static List<Double> along(double lengthM, List<Double> stopsM) {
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
        return filled(fixedM);
    }

    /** These ascending positions, with as many more between them as the spacing needs. */
    public static List<Double> filled(List<Double> fixedM) {
        List<Double> allM = new ArrayList<>(List.of(fixedM.get(0)));
        for (int i = 1; i < fixedM.size(); i++) {
            double gapM = fixedM.get(i) - fixedM.get(i - 1);
            int parts = (int) Math.ceil(gapM / Balise.MAX_SPACING_M);
            for (int part = parts - 1; part >= 0; part--) {
                allM.add(fixedM.get(i) - gapM * part / parts);
            }
        }
        return allM;
    }
}
