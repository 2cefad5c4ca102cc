package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.zone.OperatorPanel;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.OperatorOrders;

/** The operator's orders in force, as one zone controller sees them. */
final class Panel implements OperatorPanel {
    /** More would not fit in a telegram. The rest follow as the train moves on. */
    private static final int MOST_RESTRICTIONS = 64;

    private record Laid(int order, int route) {}

    private final Desk desk;
    private List<Fault> orders = List.of();
    private transient @Nullable Map<Laid, List<Orders.Restriction>> laid;

    Panel(Desk desk) {
        this.desk = desk;
        review();
    }

    void review() {
        orders = desk.faults(fault -> fault.effect() instanceof OperatorOrders.Hold
                || fault.effect() instanceof OperatorOrders.SpeedRestriction);
    }

    @Override
    public Orders ordersFor(int train, Route route, double fromM, double toM) {
        if (orders.isEmpty()) {
            return Orders.NONE;
        }
        boolean hold = false;
        List<Orders.Restriction> restrictions = new ArrayList<>();
        for (Fault order : orders) {
            if (!order.isActive(desk.nowUs) || !order.target().hitsTrain(train)) {
                continue;
            }
            boolean holds = order.effect() instanceof OperatorOrders.Hold;
            List<Orders.Restriction> near = holds
                    ? List.of()
                    : along(route, order).stream()
                            .filter(each -> each.toM() > fromM && each.fromM() < toM)
                            .toList();
            if (holds || !near.isEmpty()) {
                desk.totals.feel(order.index());
            }
            hold |= holds;
            restrictions.addAll(near);
        }
        restrictions.sort(Comparator.comparingDouble(Orders.Restriction::fromM));
        return new Orders(hold, restrictions.subList(0, Math.min(MOST_RESTRICTIONS, restrictions.size())));
    }

    /** The addresses of the trains that are held. */
    List<Integer> heldTrains() {
        List<Fault> holds = orders.stream()
                .filter(order -> order.isActive(desk.nowUs) && order.effect() instanceof OperatorOrders.Hold)
                .toList();
        holds.forEach(hold -> desk.totals.feel(hold.index()));
        return holds.stream().map(hold -> hold.target().train()).toList();
    }

    private List<Orders.Restriction> along(Route route, Fault order) {
        laid = laid == null ? new HashMap<>() : laid;
        double speedMs = ((OperatorOrders.SpeedRestriction) order.effect()).speedMs();
        return laid.computeIfAbsent(
                new Laid(order.index(), route.id()),
                key -> order.target().along(route).stream()
                        .map(span -> new Orders.Restriction(span.fromM(), span.toM(), speedMs))
                        .toList());
    }
}
