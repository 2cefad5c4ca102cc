package org.railfabric.actors;

import java.util.List;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** The faults that can hit one train's body, wherever it is. */
final class BodyFaults {
    /** How long a fault that has been felt is still taken to explain a brake. */
    private static final long MEMORY_US = 30 * Time.SECOND_US;

    private final Desk desk;
    private final Vehicle vehicle;
    private final TrainComputers computers;
    private final boolean failsByItself;
    private List<Fault> faults = List.of();
    private int lastFelt;
    private long lastFeltUs = -MEMORY_US;

    BodyFaults(Desk desk, Vehicle vehicle) {
        this.desk = desk;
        this.vehicle = vehicle;
        this.computers = new TrainComputers(desk);
        this.failsByItself = computers.failByThemselves();
        review();
    }

    void review() {
        faults = desk.faults(Effect.OnVehicle.class, target -> target.hitsTrain(desk.address));
    }

    /** For the cycle to come. */
    void apply() {
        if (faults.isEmpty() && !failsByItself) {
            return;
        }
        vehicle.defects().clear();
        for (int i = 0; i < faults.size(); i++) {
            Fault fault = faults.get(i);
            Effect.OnVehicle effect = (Effect.OnVehicle) fault.effect();
            if (fault.isActive(desk.nowUs)
                    && (vehicle.isOnLine() || effect.actsOffTheLine())
                    && isHere(fault.target())
                    && effect.impair(vehicle)) {
                desk.totals.feel(fault.index());
                lastFelt = fault.index();
                lastFeltUs = desk.nowUs;
            }
        }
        if (vehicle.isOnLine()) {
            computers.apply(vehicle.defects());
        }
    }

    private boolean isHere(Target target) {
        Edge edge = vehicle.footprint().frontLeg().edge();
        double frontM = vehicle.footprint().frontOffsetM();
        return target.hitsZone(edge.zone()) && target.overlaps(edge, frontM, frontM);
    }

    /** Event details: the fault that the train has felt last, if that was of late. */
    List<Object> explain() {
        return desk.nowUs - lastFeltUs < MEMORY_US ? List.of("fault", lastFelt) : List.of();
    }
}
