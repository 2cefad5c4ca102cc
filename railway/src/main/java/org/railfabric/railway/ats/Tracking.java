package org.railfabric.railway.ats;

import java.util.List;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.ObstacleKind;

/** Follows the trains of one area, tells each module of those that concern it, and raises the alarms. */
public final class Tracking implements Controller {
    private static final long SIGHTING_LIFE_US = 3 * Time.SECOND_US;
    private static final long FORECAST_EVERY_S = 5;

    /** Route setting hears of a train this far past a junction, so that it sees the train clear it. */
    private static final double PAST_JUNCTION_M = 250;

    private final Railway railway;
    private final Directory directory;
    private final Comms comms;
    private final Journal journal;
    private final Board<Sighting> picture = new Board<>(SIGHTING_LIFE_US);
    private final StandstillWatch standstills;
    private final Rescue rescue;
    private final Mailing<Sighting> mailing = new Mailing<>();

    public Tracking(Railway railway, Directory directory, Comms comms, Journal journal) {
        this.railway = railway;
        this.directory = directory;
        this.comms = comms;
        this.journal = journal;
        this.rescue = new Rescue(railway, comms, journal);
        this.standstills = new StandstillWatch(railway, journal);
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Sightings sightings) {
            sightings.trains().forEach(sighting -> follow(sighting, peer, nowUs));
        } else if (message instanceof Message.Refusals refusals) {
            refusals.trains().forEach(refusal -> standstills.note(refusal, nowUs));
        }
    }

    private void follow(Sighting sighting, int zone, long nowUs) {
        Sighting before = picture.get(sighting.train());
        if (sighting.silent() != (before != null && before.silent())) {
            EventType type = sighting.silent() ? EventType.TRAIN_SILENT : EventType.TRAIN_HEARD;
            journal.note(sighting.train(), type, "radio", "zone", journal.nameOf(zone));
        }
        picture.post(sighting.train(), sighting, nowUs);
        standstills.watch(sighting, nowUs);
        tellRouteSetting(sighting);
        Sighting waiting =
                sighting.obstacle() == ObstacleKind.WAITING_UNIT ? picture.get(sighting.obstacleTrain()) : null;
        if (waiting != null) {
            rescue.consider(sighting, waiting, zone, nowUs);
        }
        // A newcomer is passed on at once, which also opens the session.
        if (before == null || nowUs / Time.SECOND_US % FORECAST_EVERY_S == 0) {
            int line = railway.timetable().trip(sighting.working().trip()).line();
            mailing.add(directory.lines().get(line).forecast(), sighting);
        }
    }

    private void tellRouteSetting(Sighting sighting) {
        Route route = railway.atlas().route(sighting.route());
        List<Element> elements = railway.controlTable().elements(route);
        double aheadM = sighting.claimedM() + railway.train().lengthM();

        for (int i = railway.controlTable().firstAfter(route, sighting.rearM() - PAST_JUNCTION_M);
                i < elements.size() && elements.get(i).fromM() <= aheadM;
                i++) {
            mailing.addOnce(directory.routeSettingOf(elements.get(i).junction()), sighting);
        }
    }

    @Override
    public long step(long nowUs) {
        mailing.send(comms, Sightings::new);
        picture.dropLapsed(nowUs);
        return standstills.dropLapsed(nowUs);
    }

    @Override
    public void addStateTo(Digest digest) {
        picture.addStateTo(digest);
    }
}
