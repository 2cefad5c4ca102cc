package org.railfabric.app.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.railfabric.app.format.Tree;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.result.Summary;

/** The latest events that an operator should know of, numbered from 1. Any thread may use it. */
final class Alarms {
    private static final int MOST_KEPT = 500;
    private static final Set<EventType> ALARMS = Set.of(EventType.VIOLATION, EventType.EMERGENCY_BRAKE);
    private static final Set<EventType> WARNINGS = Set.of(
            EventType.FAULT_START,
            EventType.TRAIN_SILENT,
            EventType.TRAIN_WAITING,
            EventType.SESSION_LOST,
            EventType.DOOR_ALARM,
            EventType.STOP_MISSED,
            EventType.SECTION_SUSPECT,
            EventType.ALARM,
            EventType.ORDER_REFUSED,
            EventType.PART_FAILED,
            EventType.TRAIN_WITHDRAWN,
            EventType.BALISE_ERROR,
            EventType.SERVICE_BRAKE,
            EventType.OVERRIDE,
            EventType.CROSSING_FAILED,
            EventType.CROSSING_RESET,
            EventType.DIAGNOSIS,
            EventType.INPUT_REFUSED);
    private static final Set<EventType> NOTES = Set.of(
            EventType.FAULT_END,
            EventType.EMERGENCY_BRAKE_RELEASED,
            EventType.TRAIN_HEARD,
            EventType.TRAIN_MOVING,
            EventType.MODE_CHANGE,
            EventType.ALARM_CLEARED,
            EventType.RESET,
            EventType.GATES,
            EventType.CROSSING_RESTORED,
            EventType.CROSSING_FLAGGED,
            EventType.EXITS_RELEASED,
            EventType.TRAIN_REFORMED,
            EventType.RESTART,
            EventType.STANDBY_TAKEOVER);

    /** A train with a driver changes between these modes all day. */
    private static final Set<String> AT_EVERY_STOP = Set.of("automatic", "supervised_manual");

    private final Deque<Tree> latest = new ArrayDeque<>();
    private long count;

    void add(Observation.Event event) {
        if (ALARMS.contains(event.type())) {
            add(Tree.of(event), "alarm");
        } else if (WARNINGS.contains(event.type())) {
            add(Tree.of(event), "warning");
        } else if (NOTES.contains(event.type()) && !AT_EVERY_STOP.contains(event.cause())) {
            add(Tree.of(event), "note");
        }
    }

    void addNotice(long timeUs, String words) {
        add(
                new Tree()
                        .with("time_s", Summary.seconds(timeUs))
                        .with("entity", "platform")
                        .with("type", "notice")
                        .with("cause", words),
                "warning");
    }

    private synchronized void add(Tree alarm, String severity) {
        latest.addLast(alarm.with("id", ++count).with("severity", severity));
        if (latest.size() > MOST_KEPT) {
            latest.removeFirst();
        }
    }

    synchronized List<Tree> after(long id) {
        return latest.stream().skip(Math.max(0, latest.size() - (count - id))).toList();
    }
}
