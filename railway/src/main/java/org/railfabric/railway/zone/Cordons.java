package org.railfabric.railway.zone;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Railway;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;

/** Stops all trains round one that has derailed or is being left by its passengers, without waiting for the operator. */
final class Cordons {
    private static final int CAUSES = Alarm.DERAILMENT.bit() | Alarm.DOORS_OPENED.bit();

    /** The ids of a zone's own directives are this and a train's address, far below those of the operator. */
    private static final int FIRST_ID = Integer.MIN_VALUE;

    private final Railway railway;
    private final OrderBook book;

    Cordons(Railway railway, OrderBook book) {
        this.railway = railway;
        this.book = book;
    }

    void keepAround(List<Message.Raised> raised) {
        if (raised.isEmpty() && book.isEmpty()) {
            return;
        }
        Set<Integer> wanted = new TreeSet<>();
        for (Message.Raised train : raised) {
            int id = FIRST_ID + train.source();
            if ((train.alarms() & CAUSES) != 0 && wanted.add(id) && book.find(id) == null) {
                book.enter(
                        Directive.onTrack(id, Directive.Kind.STOP_ALL, Message.NO_TRAIN, train.surroundings(railway)));
            }
        }
        book.all().removeIf(order -> order.id() < FIRST_ID / 2 && !wanted.contains(order.id()));
    }
}
