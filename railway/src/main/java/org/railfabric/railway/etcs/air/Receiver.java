package org.railfabric.railway.etcs.air;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.cab.Senses;
import org.railfabric.railway.truth.Lapses;
import org.railfabric.railway.truth.Vehicle;

/** A satellite receiver on the train's front. It has ten fixes a second, matched to the nearest point of the route. */
public final class Receiver {
    /** Three coordinates and the clock. */
    private static final int UNKNOWNS = 4;

    /** The error along the track is normal, and within 7.5 m for 99.9 % of fixes, as Galileo's is at an average site. */
    private static final double SIGMA_M = 7.5 / 3.2905;

    private static final int FIXES_PER_CYCLE = 2;

    private final Design.Satellites sky;
    private final Vehicle vehicle;
    private final Dice dice;
    private Senses.Reception reception = new Senses.Reception(Senses.Integrity.SOUND, List.of());
    private long draws;

    Receiver(Design.Satellites sky, Vehicle vehicle, Dice dice) {
        this.sky = sky;
        this.vehicle = vehicle;
        this.dice = dice;
    }

    /** Integrity monitoring needs a spare satellite to detect each bad signal, and another to exclude it. */
    public static Senses.Integrity integrity(int satellites, int badSignals) {
        int spare = satellites - UNKNOWNS;
        if (spare <= 0) {
            return spare < 0 ? Senses.Integrity.NO_FIX : Senses.Integrity.UNCHECKED;
        }
        if (badSignals == 0 || badSignals > spare) {
            return Senses.Integrity.SOUND;
        }
        return spare >= 2 * badSignals ? Senses.Integrity.EXCLUDED : Senses.Integrity.DETECTED;
    }

    public static double errorM(Dice dice, long draw) {
        double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - dice.uniform(2 * draw)));
        return SIGMA_M * radius * StrictMath.cos(2 * Math.PI * dice.uniform(2 * draw + 1));
    }

    void sense(double frontM, double travelledM) {
        if (!sky.used()) {
            return;
        }
        Lapses lapses = vehicle.defects().lapses();
        int badSignals = lapses.badSignals();
        // An error within the protection level does not stand out from the noise.
        boolean glaring = Math.abs(lapses.biasM()) > sky.protectionLevelM();
        Senses.Integrity integrity =
                integrity(isInTunnel() ? 0 : lapses.satellitesOf(sky.inView()), glaring ? badSignals : 0);
        double biasM = integrity == Senses.Integrity.SOUND ? lapses.biasM() : 0;
        List<Senses.Fix> fixes = new ArrayList<>();
        for (int left = FIXES_PER_CYCLE - 1; left >= 0 && integrity.isUsable(); left--) {
            double sinceM = travelledM * left / FIXES_PER_CYCLE;
            fixes.add(new Senses.Fix(frontM - sinceM + biasM + errorM(dice, draws++), sinceM));
        }
        reception = new Senses.Reception(integrity, fixes);
    }

    private boolean isInTunnel() {
        Edge edge = vehicle.footprint().frontLeg().edge();
        double atM = edge.chainageM(vehicle.footprint().frontOffsetM());
        return sky.tunnels().stream()
                .anyMatch(tunnel ->
                        tunnel.corridor() == edge.siting().corridor() && atM >= tunnel.fromM() && atM <= tunnel.toM());
    }

    Senses.Reception reception() {
        return reception;
    }
}
