package org.railfabric.actors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.railfabric.railway.Time;
import org.railfabric.railway.ats.Operator;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.zone.OrderBook;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.OperatorOrders;
import org.railfabric.scenario.fault.Target;

/** The scenario's orders, as the operator keys them in. */
final class Keyboard implements Operator.Keyboard {
    private final Desk desk;
    private List<Fault> orders = List.of();

    Keyboard(Desk desk) {
        this.desk = desk;
        review();
    }

    void review() {
        orders = desk.faults(
                fault -> (fault.effect() instanceof Effect.Order || fault.effect() instanceof OperatorOrders.Reset)
                        && concernsThisSystem(fault.target()));
    }

    private boolean concernsThisSystem(Target target) {
        Network network = desk.scenario.network();
        IntPredicate isOurs = address -> network.roster().get(address).system() == desk.member.system();
        return (target.train() == Target.ANY || isOurs.test(target.train()))
                && (target.areas().isEmpty()
                        || target.areas().stream()
                                .anyMatch(area -> isOurs.test(
                                        network.corridors().get(area.corridor()).monitor())));
    }

    @Override
    public List<Directive> directives() {
        List<Directive> directives = new ArrayList<>();
        for (Fault order : orders) {
            if (order.effect() instanceof Effect.Order effect && order.isActive(desk.nowUs)) {
                directives.addAll(effect.directives(order));
            } else if (order.effect() instanceof Effect.Order effect
                    && desk.nowUs >= order.endUs()
                    && desk.nowUs < aftermathEndUs(order)) {
                directives.addAll(effect.aftermath(order));
            }
        }
        return directives;
    }

    private static long aftermathEndUs(Fault order) {
        boolean follows = order.endUs() != Time.NEVER && !order.isWithdrawn();
        return follows && order.effect() instanceof Effect.Order effect ? order.endUs() + effect.aftermathUs() : 0;
    }

    @Override
    public List<Operator.ResetOrder> resets() {
        return orders.stream()
                .filter(order -> order.effect() instanceof OperatorOrders.Reset
                        && desk.nowUs >= order.startUs()
                        && !order.isWithdrawn())
                .map(order -> new Operator.ResetOrder(
                        order.index(), order.target().train(), order.target().platforms()))
                .toList();
    }

    @Override
    public void worked(int reset) {
        desk.totals.feel(reset);
    }

    long nextChangeUs() {
        long lapsesUs = orders.stream()
                .mapToLong(Keyboard::aftermathEndUs)
                .filter(us -> us > desk.nowUs)
                .min()
                .orElse(Time.NEVER);
        return Math.min(lapsesUs, Fault.nextChangeUs(orders, desk.nowUs));
    }

    /** Counts the orders that a zone has applied as felt. */
    static void feel(OrderBook book, Totals totals) {
        book.applied().stream()
                .map(OperatorOrders::indexOf)
                .filter(index -> index >= 0)
                .forEach(totals::feel);
    }
}
