package org.railfabric.railway.etcs.cab;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.Logbook;

/** Holds satellite fixes against a map of virtual balises. The first fix inside a geofence releases the telegram. */
final class VirtualReader {
    private final Design.Satellites sky;
    private final Senses senses;
    private final Logbook logbook;
    private Senses.Integrity integrity = Senses.Integrity.SOUND;
    private double releasedM;

    VirtualReader(Design.Satellites sky, Senses senses, Logbook logbook) {
        this.sky = sky;
        this.senses = senses;
        this.logbook = logbook;
    }

    /** A train that starts inside a geofence gets nothing from it. Returns the place after which it will. */
    double startAt(double frontM) {
        releasedM = frontM + sky.geofenceM() + sky.protectionLevelM();
        return releasedM;
    }

    /** The group at this place, and those before it, are not released again. */
    void passed(double atM) {
        releasedM = Math.max(releasedM, atM);
    }

    Senses.@Nullable Passing read(Way way) {
        if (!sky.used()) {
            return null;
        }
        Senses.Reception reception = senses.reception();
        if (reception.integrity() != integrity) {
            integrity = reception.integrity();
            logbook.note(EventType.SATELLITE_FIX, integrity.label());
        }
        for (Senses.Fix fix : reception.fixes()) {
            double onMapM = fix.atM() - senses.mapShiftM();
            for (Way.Post post : way.posts(Math.max(releasedM, onMapM - sky.geofenceM()), onMapM + sky.geofenceM())) {
                if (post.group().role() == Group.Role.VIRTUAL && !senses.has(Lapse.READER_FAILED)) {
                    return new Senses.Passing(
                            post.group().fixedTelegram(0, post.packets()).toBytes(),
                            fix.sinceM(),
                            Math.abs(onMapM - post.atM()) + sky.protectionLevelM());
                }
            }
        }
        return null;
    }
}
