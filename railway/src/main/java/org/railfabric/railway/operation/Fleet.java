package org.railfabric.railway.operation;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.TrainType;

/**
 * The types of train, and which train is of which.
 *
 * @param stockByTrain an index into {@code stock} by address; the first, for a train that is not listed
 */
public record Fleet(List<Stock> stock, Map<Integer, Integer> stockByTrain) {
    /** One type. A train that is not {@code equipped} has no CBTC on board. */
    public record Stock(TrainType type, boolean equipped) {}

    public Stock stockOf(int train) {
        return stock.get(stock.size() == 1 ? 0 : stockByTrain.getOrDefault(train, 0));
    }

    public TrainType typeOf(int train) {
        return stockOf(train).type();
    }

    public double shortestM() {
        return stock.stream().mapToDouble(each -> each.type().lengthM()).min().orElseThrow();
    }
}
