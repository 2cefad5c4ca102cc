package org.railfabric.actors;

import org.railfabric.railway.Alarm;
import org.railfabric.railway.station.Detector;
import org.railfabric.railway.telegram.Controller;

/** A station's plungers, intrusion detection, end doors or fire detection. */
final class DetectorRole extends WaysideRole {
    private final Contacts contacts;
    private final Detector detector;

    DetectorRole(Desk desk, Alarm alarm) {
        super(desk);
        this.contacts = new Contacts(desk, alarm);
        this.detector = contacts.detector(links);
    }

    @Override
    Controller controller() {
        return detector;
    }

    @Override
    long reviewFaults() {
        return Math.min(contacts.review(), super.reviewFaults());
    }

    @Override
    long act() {
        return Math.min(super.act(), contacts.nextChangeUs());
    }
}
