package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/** Logs each alarm, has the railway react to it, and resets it once its cause has gone. */
final class AlarmDesk {
    /** A train's alarm passes from one zone's list to the next with a gap, and a restarted zone needs to hear of it again. */
    private static final long LINGER_US = 3 * Time.SECOND_US;

    private final Railway railway;
    private final Reactions reactions;
    private final Comms comms;
    private final Journal journal;
    private final SortedMap<Integer, List<Message.Raised>> byZone = new TreeMap<>();
    private final List<Incident> open = new ArrayList<>();
    private long nextRoundUs;

    AlarmDesk(Railway railway, Reactions reactions, Comms comms, Journal journal) {
        this.railway = railway;
        this.reactions = reactions;
        this.comms = comms;
        this.journal = journal;
    }

    void receive(int zone, Message.Alarms alarms) {
        byZone.put(zone, alarms.raised());
    }

    /** Returns when it next has work. */
    long step(long nowUs) {
        byZone.forEach((zone, all) ->
                all.forEach(raised -> Alarm.in(raised.alarms()).forEach(alarm -> note(zone, raised, alarm, nowUs))));
        open.removeIf(incident -> nowUs - incident.listedUs > LINGER_US && close(incident));
        if (nowUs >= nextRoundUs && !open.isEmpty()) {
            nextRoundUs = nowUs + Time.SECOND_US;
            open.stream().filter(incident -> incident.listedUs == nowUs).forEach(incident -> attend(incident, nowUs));
        }
        return open.isEmpty() ? Time.NEVER : nextRoundUs;
    }

    private void note(int zone, Message.Raised raised, Alarm alarm, long nowUs) {
        Incident incident =
                open.stream().filter(each -> each.is(raised, alarm)).findFirst().orElse(null);
        if (incident == null) {
            incident = new Incident(alarm, raised, zone);
            open.add(incident);
            log(incident, EventType.ALARM, alarm.label());
            reactions.begin(incident);
        }
        incident.zone = zone;
        incident.listedUs = nowUs;
        incident.calmSinceUs = alarm.isIn(raised.causes()) ? Time.NEVER : Math.min(incident.calmSinceUs, nowUs);
        incident.resetting &= incident.calmSinceUs != Time.NEVER;
    }

    /** A reset is said again until the alarm has gone, as a zone passes it on only if it can. */
    private void attend(Incident incident, long nowUs) {
        reactions.carryOn(incident);
        if (incident.canBeReset()
                && nowUs - incident.calmSinceUs
                        >= railway.operation().staffing().resetUs()) {
            beginReset(incident, "routine");
        }
        if (incident.resetting) {
            comms.send(incident.zone, new Message.Reset(incident.first.source(), incident.first.platform()));
        }
    }

    /** Returns whether any alarm could be reset. One whose cause is still there cannot. */
    boolean reset(Operator.ResetOrder order) {
        boolean worked = false;
        for (Incident incident : open) {
            boolean meant = (order.train() == Message.NO_TRAIN || order.train() == incident.first.source())
                    && (order.platforms().isEmpty() || order.platforms().contains(incident.first.platform()));
            if (meant && incident.canBeReset()) {
                beginReset(incident, "order");
                worked = true;
            } else if (meant && !incident.resetting && incident.alarm.isIn(Alarm.LATCHING)) {
                log(incident, EventType.ORDER_REFUSED, "cause_still_there");
            }
        }
        return worked;
    }

    private void beginReset(Incident incident, String cause) {
        incident.resetting = true;
        log(incident, EventType.RESET, cause);
    }

    private boolean close(Incident incident) {
        reactions.end(incident);
        log(incident, EventType.ALARM_CLEARED, incident.alarm.label());
        return true;
    }

    private void log(Incident incident, EventType type, String cause) {
        List<Object> details = new ArrayList<>(List.of("alarm", incident.alarm.label()));
        if (incident.first.platform() != Message.Raised.NO_PLATFORM) {
            details.addAll(List.of(
                    "platform",
                    railway.atlas().platforms().get(incident.first.platform()).name()));
        }
        journal.note(incident.first.source(), type, cause, details.toArray());
    }
}
