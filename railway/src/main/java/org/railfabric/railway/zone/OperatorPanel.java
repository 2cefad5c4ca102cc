package org.railfabric.railway.zone;

import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Orders;

/** The operator's orders, as a zone controller finds them in its store. A restart does not lose them. */
public interface OperatorPanel {
    /** Those that bear on a train between two positions of its route. */
    Orders ordersFor(int train, Route route, double fromM, double toM);
}
