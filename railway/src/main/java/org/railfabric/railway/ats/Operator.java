package org.railfabric.railway.ats;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Progress;

/** The module for alarms and operator commands. It serves all track that is connected. */
public final class Operator implements Controller {
    /** The orders that are keyed in at present. */
    public interface Keyboard {
        List<Directive> directives();

        List<ResetOrder> resets();

        /** The reset with this id has cleared something. */
        void worked(int reset);
    }

    /** Resets the alarms of a train, or of some platforms; with neither, all. */
    public record ResetOrder(int id, int train, List<Integer> platforms) {}

    private final int address;
    private final Keyboard keyboard;
    private final Journal journal;
    private final Bulletin bulletin;
    private final AlarmDesk alarms;
    private final SortedMap<Integer, Directive> keyed = new TreeMap<>();
    private final SortedSet<Integer> resetsDone = new TreeSet<>();

    public Operator(
            Railway railway, int address, List<Integer> zones, Keyboard keyboard, Comms comms, Journal journal) {
        this.address = address;
        this.keyboard = keyboard;
        this.journal = journal;
        this.bulletin = new Bulletin(railway, zones, comms);
        this.alarms = new AlarmDesk(railway, new Reactions(railway, bulletin, comms, journal), comms, journal);
    }

    @Override
    public void receive(int zone, Message message, long nowUs) {
        if (message instanceof Progress progress) {
            bulletin.receive(zone, progress);
        } else if (message instanceof Message.Alarms raised) {
            alarms.receive(zone, raised);
        }
    }

    @Override
    public long step(long nowUs) {
        bulletin.keepZonesTold();
        List<Directive> wanted = keyboard.directives();
        wanted.forEach(this::give);
        keyed.values().removeIf(order -> wanted.stream().noneMatch(each -> each.id() == order.id()) && lift(order));
        long wakeUs = alarms.step(nowUs);
        for (ResetOrder order : keyboard.resets()) {
            if (resetsDone.add(order.id())) {
                reset(order);
            }
        }
        return wakeUs;
    }

    private void give(Directive order) {
        if (keyed.put(order.id(), order) == null) {
            journal.note(address, EventType.ORDER_GIVEN, order.kind().label());
            bulletin.issue(order);
        }
        if (order.kind() == Directive.Kind.GATES_WANTED
                && bulletin.hasReached(order.id(), Progress.Stage.TRACK_CLEAR)) {
            bulletin.issue(
                    Directive.onTrack(shutIdOf(order), Directive.Kind.GATES_SHUT, Message.NO_TRAIN, order.ranges()));
        }
    }

    /** Returns whether it is done with. Track with gates stays closed until every one is proven open. */
    private boolean lift(Directive order) {
        if (order.kind() == Directive.Kind.GATES_WANTED) {
            bulletin.lift(shutIdOf(order));
            if (!bulletin.hasReached(shutIdOf(order), Progress.Stage.LIFTED)) {
                return false;
            }
        }
        bulletin.lift(order.id());
        journal.note(address, EventType.ORDER_LIFTED, order.kind().label());
        return true;
    }

    /** The keyboard leaves this id free. */
    private static int shutIdOf(Directive gatesWanted) {
        return gatesWanted.id() + 1;
    }

    private void reset(ResetOrder order) {
        if (alarms.reset(order)) {
            keyboard.worked(order.id());
        }
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(bulletin.size());
    }
}
