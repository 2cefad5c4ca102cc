package org.railfabric.actors;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.station.PlatformDoors;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.truth.PlatformEdge;
import org.railfabric.railway.truth.Truth;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.StationIncidents;

/** A station's door controller, and the doors that it drives. */
final class PlatformDoorsRole extends WaysideRole {
    private final SortedMap<Integer, PlatformEdge> edges = new TreeMap<>();
    private final SortedSet<Integer> open = new TreeSet<>();
    private final Contacts contacts;
    private final PlatformDoors controller;
    private List<Fault> faults = List.of();
    private long advancedToUs;

    PlatformDoorsRole(Desk desk) {
        super(desk);
        int zone = desk.scenario.network().sites().get(desk.member.unit()).zone();
        Contacts.platformsOf(desk).forEach(platform -> edges.put(platform, new PlatformEdge(desk.scenario.railway())));
        this.contacts = new Contacts(desk, Alarm.PLATFORM_DOOR_OPEN);
        this.controller = new PlatformDoors(desk.address, zone, edges, contacts.detector(links), links, desk);
        findFaults();
    }

    private void findFaults() {
        faults = desk.faults(fault -> (fault.effect() instanceof StationIncidents.BlockedGap
                        || fault.effect() instanceof StationIncidents.LockedOutDoor)
                && fault.target().platforms().stream().anyMatch(Contacts.platformsOf(desk)::contains));
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    long reviewFaults() {
        findFaults();
        contacts.review();
        return Math.min(nextChangeUs(), super.reviewFaults());
    }

    private long nextChangeUs() {
        return Math.min(contacts.nextChangeUs(), Fault.nextChangeUs(faults, desk.nowUs));
    }

    @Override
    void beginCycle() {
        edges.forEach((platform, edge) -> {
            edge.advance(desk.nowUs - advancedToUs);
            if (!faults.isEmpty()) {
                impair(platform, edge);
            }
        });
        advancedToUs = desk.nowUs;
        super.beginCycle();
    }

    private void impair(int platform, PlatformEdge edge) {
        int lockedOut = 0;
        boolean blocked = false;
        for (Fault fault : faults) {
            if (fault.isActive(desk.nowUs) && fault.target().platforms().contains(platform)) {
                lockedOut |= fault.effect() instanceof StationIncidents.LockedOutDoor door ? door.doors() : 0;
                blocked |= fault.effect() instanceof StationIncidents.BlockedGap;
                if (!edge.isLocked()) {
                    desk.totals.feel(fault.index());
                }
            }
        }
        edge.impair(lockedOut, blocked);
    }

    @Override
    long act() {
        long wakeUs = super.act();
        edges.forEach((platform, edge) -> {
            if (edge.isLocked() ? open.remove(platform) : open.add(platform)) {
                Atlas atlas = desk.scenario.railway().atlas();
                desk.tellMonitor(
                        atlas.leg(atlas.platforms().get(platform).leg()).edge(),
                        new Truth.PlatformDoorState(platform, !edge.isLocked()));
            }
        });
        return Math.min(wakeUs, nextChangeUs());
    }
}
