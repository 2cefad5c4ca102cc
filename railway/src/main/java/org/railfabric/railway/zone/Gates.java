package org.railfabric.railway.zone;

import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Directive;

/** A zone's flood and fire gates. They shut only across track that it has proven empty. */
final class Gates {
    private static final long TRAVEL_US = 20 * Time.SECOND_US;

    private final int zone;
    private final Railway railway;
    private final OrderBook book;
    private final Closures closures;
    private final TrainRegister trains;
    private final Occupancy occupancy;
    private final Journal journal;

    /** By directive: when its gates will be open again; never, while it stands. */
    private final SortedMap<Integer, Long> openUs = new TreeMap<>();

    Gates(int zone, Railway railway, OrderBook book, TrainRegister trains, Occupancy occupancy, Journal journal) {
        this.zone = zone;
        this.railway = railway;
        this.book = book;
        this.closures = new Closures(railway, book);
        this.trains = trains;
        this.occupancy = occupancy;
        this.journal = journal;
    }

    boolean isClear(Directive order) {
        return order.touches(railway, zone) && occupancy.knowsEveryTrain() && closures.isClear(order, trains);
    }

    void shut(Directive order) {
        if (!openUs.containsKey(order.id()) && isClear(order)) {
            openUs.put(order.id(), Time.NEVER);
            book.applied().add(order.id());
            journal.note(zone, EventType.GATES, "shut");
        }
    }

    /** Returns whether they are proven open. */
    boolean open(int directive, long nowUs) {
        Long dueUs = openUs.computeIfPresent(directive, (id, us) -> Math.min(us, nowUs + TRAVEL_US));
        if (dueUs != null && nowUs >= dueUs) {
            openUs.remove(directive);
            journal.note(zone, EventType.GATES, "open");
        }
        return !openUs.containsKey(directive);
    }
}
