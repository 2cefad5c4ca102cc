package org.railfabric.railway.etcs.cab;

import java.util.ArrayList;
import java.util.List;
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

    List<Senses.Passing> read(Way way) {
        if (!sky.used()) {
            return List.of();
        }
        Senses.Reception reception = senses.reception();
        if (reception.integrity() != integrity) {
            integrity = reception.integrity();
            logbook.note(EventType.SATELLITE_FIX, integrity.label());
        }
        List<Senses.Passing> released = new ArrayList<>();
        for (Senses.Fix fix : reception.fixes()) {
            double onMapM = fix.atM() - senses.mapShiftM();
            for (Way.Post post : way.posts(Math.max(releasedM, onMapM - sky.geofenceM()), onMapM + sky.geofenceM())) {
                if (post.group().role() == Group.Role.VIRTUAL && !senses.has(Lapse.READER_FAILED)) {
                    releasedM = post.atM();
                    released.add(new Senses.Passing(
                            post.group().fixedTelegram(0, post.packets()).toBytes(),
                            fix.sinceM(),
                            Math.abs(onMapM - post.atM()) + sky.protectionLevelM()));
                }
            }
        }
        return released;
    }
}
