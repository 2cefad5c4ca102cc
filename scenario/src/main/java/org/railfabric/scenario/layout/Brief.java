package org.railfabric.scenario.layout;

import java.util.List;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.operation.Depot;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.scenario.Remarks;

/**
 * What a network is built to, whichever way the scenario describes its track.
 *
 * @param fixedBlocks whether any zone works by them
 */
public record Brief(
        List<Fleet.Stock> stock,
        Service service,
        Signalling design,
        boolean fixedBlocks,
        Depot depot,
        RadioProfile radio,
        long seed,
        long durationUs,
        Remarks remarks) {
    public Brief with(List<Fleet.Stock> otherStock) {
        return new Brief(otherStock, service, design, fixedBlocks, depot, radio, seed, durationUs, remarks);
    }

    /** One that needs as much track as any of the stock. */
    public TrainType train() {
        return types().stream().reduce(TrainType::covering).orElseThrow();
    }

    public List<TrainType> types() {
        return stock.stream().map(Fleet.Stock::type).distinct().toList();
    }

    /** Whether trains may have to queue a block apart. */
    public boolean queuesByBlocks() {
        return fixedBlocks || !stock.stream().allMatch(Fleet.Stock::equipped);
    }
}
