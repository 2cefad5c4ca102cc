package org.railfabric.railway.ats;

import java.util.List;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Progress;

/** The rule book: what the control centre orders for each alarm. */
final class Reactions {
    private final Railway railway;
    private final Bulletin bulletin;
    private final Comms comms;
    private final Journal journal;

    /** These count down, so as not to meet those that are keyed in. */
    private int lastId;

    Reactions(Railway railway, Bulletin bulletin, Comms comms, Journal journal) {
        this.railway = railway;
        this.bulletin = bulletin;
        this.comms = comms;
        this.journal = journal;
    }

    void begin(Incident incident) {
        if (incident.alarm == Alarm.STATION_SMOKE) {
            Platform platform = railway.atlas().platforms().get(incident.first.platform());
            give(
                    incident,
                    Directive.atPlatforms(--lastId, Directive.Kind.SKIP, Message.NO_TRAIN, List.of(platform.id())));
            close(incident, Directive.Kind.CLOSURE_FROM_STATION, List.of(TrackRange.beside(platform, railway.atlas())));
        } else if (incident.alarm == Alarm.DERAILMENT || incident.alarm == Alarm.DOORS_OPENED) {
            close(incident, Directive.Kind.STOP_ALL, incident.first.surroundings(railway));
        }
    }

    /** Passengers are let onto the track only once the zones have confirmed that it is closed, and then that it is dead. */
    void carryOn(Incident incident) {
        List<Integer> given = incident.directives;
        if (incident.alarm != Alarm.DOORS_OPENED
                || !bulletin.hasReached(given.get(given.size() - 1), Progress.Stage.IN_FORCE)) {
            return;
        }
        if (given.size() == 1) {
            close(incident, Directive.Kind.POWER_OFF, incident.first.surroundings(railway));
        } else if (incident.calmSinceUs == Time.NEVER) {
            comms.send(incident.zone, new Message.ReleaseExits(incident.first.source()));
        }
    }

    void end(Incident incident) {
        incident.directives.forEach(bulletin::lift);
    }

    private void close(Incident incident, Directive.Kind kind, List<TrackRange> ranges) {
        give(incident, Directive.onTrack(--lastId, kind, Message.NO_TRAIN, ranges));
    }

    private void give(Incident incident, Directive directive) {
        incident.directives.add(directive.id());
        bulletin.issue(directive);
        journal.note(
                incident.first.source(),
                EventType.ORDER_GIVEN,
                directive.kind().label(),
                "alarm",
                incident.alarm.label());
    }
}
