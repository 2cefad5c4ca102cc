package org.railfabric.railway.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;

/**
 * How the railway is worked.
 *
 * @param regeneration the share of the electric brake's work that a train offers to the supply
 */
public record Operation(
        Fleet fleet,
        Staffing staffing,
        Depot depot,
        Stations stations,
        Detection detection,
        Reliability reliability,
        double regeneration) {
    /** One type of train, unattended, with nothing left to chance. */
    public static Operation plain(TrainType train) {
        return new Operation(
                new Fleet(List.of(new Fleet.Stock(train, true)), Map.of()),
                new Staffing(4, Staffing.Recoverer.CONTROL_CENTRE, Time.NEVER, Time.NEVER),
                new Depot(Set.of(), Depot.READY, Time.NEVER, Time.NEVER, 0, false),
                new Stations(Set.of(), 0, 0, 0),
                new Detection(false, false),
                new Reliability(Reliability.Part.PERFECT, Reliability.Part.PERFECT),
                0);
    }

    /** What a controller may hold on to. */
    public List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(
                this,
                fleet,
                staffing,
                depot,
                stations,
                detection,
                reliability.zoneChannel(),
                reliability.onboardComputer()));
        fleet.stock().forEach(stock -> parts.add(stock.type()));
        return parts;
    }
}
