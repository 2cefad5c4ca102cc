package org.railfabric.actors;

import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.station.PlatformDoors;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.truth.DoorDrive;
import org.railfabric.railway.truth.Truth;

/** A station's door controller, and the doors that it drives. */
final class PlatformDoorsRole extends WaysideRole {
    private final SortedMap<Integer, DoorDrive> drives = new TreeMap<>();
    private final SortedSet<Integer> open = new TreeSet<>();
    private final PlatformDoors controller;
    private long advancedToUs;

    PlatformDoorsRole(Desk desk) {
        super(desk);
        Railway railway = desk.scenario.railway();
        int zone = desk.scenario.network().sites().get(desk.member.unit()).zone();
        for (Platform platform : railway.atlas().platformsOf(zone)) {
            if (platform.doors() == desk.address) {
                drives.put(platform.id(), new DoorDrive(railway.signalling().doorTravelUs()));
            }
        }
        this.controller = new PlatformDoors(zone, drives, links);
    }

    @Override
    Controller controller() {
        return controller;
    }

    @Override
    void beginCycle() {
        drives.values().forEach(drive -> drive.advance(desk.nowUs - advancedToUs));
        advancedToUs = desk.nowUs;
        super.beginCycle();
    }

    @Override
    long act() {
        long wakeUs = super.act();
        drives.forEach((platform, drive) -> {
            if (drive.isLocked() ? open.remove(platform) : open.add(platform)) {
                Atlas atlas = desk.scenario.railway().atlas();
                desk.tellMonitor(
                        atlas.leg(atlas.platforms().get(platform).leg()).edge(),
                        new Truth.PlatformDoorState(platform, !drive.isLocked()));
            }
        });
        return wakeUs;
    }
}
