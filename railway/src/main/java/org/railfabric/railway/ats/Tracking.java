package org.railfabric.railway.ats;

import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Payloads;

/** Joins the zones' sightings into one picture of the line, passes it on, and raises the alarm for a silent train. */
public final class Tracking implements Controller {
    static final long SIGHTING_LIFE_US = 3 * Time.SECOND_US;

    private static final long PERIOD_US = Time.SECOND_US;

    private final int routeSetting;
    private final Comms comms;
    private final Journal journal;
    private final Board<Sighting> picture = new Board<>(SIGHTING_LIFE_US);
    private long nextPictureUs;

    public Tracking(int routeSetting, Comms comms, Journal journal) {
        this.routeSetting = routeSetting;
        this.comms = comms;
        this.journal = journal;
    }

    @Override
    public void receive(int zone, Message message, long nowUs) {
        if (message instanceof Sightings sightings) {
            for (Sighting sighting : sightings.trains()) {
                Sighting before = picture.get(sighting.train());
                if (sighting.silent() != (before != null && before.silent())) {
                    EventType type = sighting.silent() ? EventType.TRAIN_SILENT : EventType.TRAIN_HEARD;
                    journal.note(sighting.train(), type, "radio", "zone", journal.nameOf(zone));
                }
                picture.post(sighting.train(), sighting, nowUs);
            }
        }
    }

    @Override
    public long step(long nowUs) {
        if (nowUs >= nextPictureUs) {
            // One cycle after the zones send theirs, so that the picture is as fresh as it can be.
            nextPictureUs = Time.roundUp(nowUs + 1, PERIOD_US) + Time.CYCLE_US;
            comms.connect(routeSetting);
            Payloads.batches(picture.current(nowUs)).forEach(batch -> comms.send(routeSetting, new Sightings(batch)));
        }
        return nextPictureUs;
    }

    @Override
    public void addStateTo(Digest digest) {
        picture.addStateTo(digest);
    }
}
