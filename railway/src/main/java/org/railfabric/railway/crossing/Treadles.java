package org.railfabric.railway.crossing;

import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.system.Fitting;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.railway.truth.Wheels;

/** Tells each crossing how far a train's wheels have come, and shows its driver what the crossing answers. */
public final class Treadles implements Fitting {
    private final Railway railway;
    private final Vehicle vehicle;
    private final CrossingDriver driver;
    private SortedMap<Integer, Approach.Stage> stages = new TreeMap<>();

    public Treadles(Mounting train) {
        this.railway = train.railway();
        this.vehicle = train.vehicle();
        this.driver =
                new CrossingDriver(railway, train.logbook(), vehicle.defects().lapses());
    }

    @Override
    public void sense(Route route, Wheels.Rails rails) {
        double frontM = vehicle.footprint().frontOn(route);
        SortedMap<Integer, Approach.Stage> reached = new TreeMap<>();
        for (Approach approach : railway.crossings().along(route)) {
            Approach.Stage stage =
                    approach.stageOf(frontM, frontM - vehicle.consist().lengthM());
            if (stage != Approach.Stage.AWAY) {
                reached.put(approach.crossing().id(), stage);
                if (stages.get(approach.crossing().id()) != stage) {
                    rails.tell(approach.crossing().address(), new Truth.Treadle(stage, approach.delayed()));
                }
            }
        }
        leaveAllBut(reached, rails);
    }

    @Override
    public void lift(Wheels.Rails rails) {
        leaveAllBut(new TreeMap<>(), rails);
    }

    private void leaveAllBut(SortedMap<Integer, Approach.Stage> reached, Wheels.Rails rails) {
        for (int crossing : stages.keySet()) {
            if (!reached.containsKey(crossing)) {
                rails.tell(
                        railway.crossings().all().get(crossing).address(),
                        new Truth.Treadle(Approach.Stage.AWAY, false));
                driver.loseSightOf(crossing);
            }
        }
        stages = reached;
    }

    @Override
    public void read(Truth.Shown truth) {
        if (truth instanceof Truth.CrossingSignal signal && stages.containsKey(signal.crossing())) {
            driver.see(
                    signal.crossing(),
                    new CrossingDriver.Sight(signal.ascending(), signal.descending(), signal.securedUs()));
        }
    }

    @Override
    public CabSignal cabSignal() {
        return driver;
    }
}
