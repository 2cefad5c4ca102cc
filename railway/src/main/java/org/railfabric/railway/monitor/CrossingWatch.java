package org.railfabric.railway.monitor;

import java.util.BitSet;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.truth.Truth;

/** Knows which roads are really closed, and checks the speed of each train that comes to one that is not. */
final class CrossingWatch {
    private final Railway railway;
    private final Findings findings;
    private final BitSet secured = new BitSet();

    CrossingWatch(Railway railway, Findings findings) {
        this.railway = railway;
        this.findings = findings;
    }

    void observe(Truth.Road road) {
        secured.set(road.crossing(), road.secured());
    }

    /** Once its front is over the road, the train itself closes it. */
    void judge(SeenTrain train) {
        double speedMs = train.body().speedMs();
        for (Crossing crossing : railway.crossings().all()) {
            if (!secured.get(crossing.id())
                    && speedMs > crossing.unsecuredMs() + railway.signalling().overspeedToleranceMs()
                    && crossing.places().stream().anyMatch(place -> hasJustReached(train, place))) {
                findings.report(Violation.UNSECURED_CROSSING, train, crossing.address());
            }
        }
    }

    private static boolean hasJustReached(SeenTrain train, Crossing.Place place) {
        double behindM = 0;
        for (int i = train.legCount() - 1; i >= 0; i--) {
            Leg leg = train.leg(i);
            if (leg.edge().id() == place.edge().id()) {
                double pastM = behindM + train.toM(i) - leg.offsetM(place.offsetM()) + Crossing.HALF_WIDTH_M;
                return pastM >= 0 && pastM <= 2 * train.body().speedMs() * Time.CYCLE_S;
            }
            behindM += train.toM(i);
        }
        return false;
    }
}
