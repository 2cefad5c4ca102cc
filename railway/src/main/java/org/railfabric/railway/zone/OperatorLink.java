package org.railfabric.railway.zone;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Progress;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.telegram.StandingOrder;

/** A zone's dealings with the operator: it takes directives, says how far it has got with them, and passes alarms on. */
final class OperatorLink {
    private final int operator;
    private final OrderBook book;
    private final Gates gates;
    private final Comms comms;
    private final SortedSet<Integer> lifting = new TreeSet<>();
    private final StandingOrder report = new StandingOrder();
    private List<Message.Raised> told = List.of();

    OperatorLink(int operator, OrderBook book, Gates gates, Comms comms) {
        this.operator = operator;
        this.book = book;
        this.gates = gates;
        this.comms = comms;
    }

    void receive(Message message, long nowUs) {
        if (message instanceof Directive directive) {
            book.enter(directive);
            tell(directive.id(), Progress.Stage.IN_FORCE);
        } else if (message instanceof Message.Lifted lifted && !lift(lifted.directive(), nowUs)) {
            lifting.add(lifted.directive());
        } else if (message instanceof Message.Reset reset) {
            comms.send(reset.source(), reset);
        } else if (message instanceof Message.ReleaseExits release) {
            comms.send(release.train(), release);
        }
    }

    /** Returns whether it is gone: shut gates stay an obstacle until they are proven open. */
    private boolean lift(int directive, long nowUs) {
        if (!gates.open(directive, nowUs)) {
            return false;
        }
        book.lift(directive);
        tell(directive, Progress.Stage.LIFTED);
        return true;
    }

    /** Once a second. */
    void workGates(long nowUs) {
        if (book.isEmpty()) {
            return;
        }
        lifting.removeIf(directive -> lift(directive, nowUs));
        for (Directive order : book.all()) {
            if (order.kind() == Directive.Kind.GATES_WANTED) {
                tell(order.id(), gates.isClear(order) ? Progress.Stage.TRACK_CLEAR : Progress.Stage.IN_FORCE);
            } else if (order.kind() == Directive.Kind.GATES_SHUT) {
                gates.shut(order);
            }
        }
    }

    private void tell(int directive, Progress.Stage stage) {
        comms.send(operator, new Progress(directive, stage));
    }

    /** A controller that has restarted says so even if nothing is raised, as the operator remembers what was. */
    void restart() {
        report.give(new Message.Alarms(List.of()));
    }

    void tellAlarms(List<Message.Raised> raised) {
        comms.connect(operator);
        if (!raised.equals(told)) {
            told = raised;
            report.give(new Message.Alarms(raised.stream().limit(Payloads.BATCH).toList()));
        }
        report.deliver(comms, operator);
    }
}
