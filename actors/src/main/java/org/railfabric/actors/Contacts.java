package org.railfabric.actors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.station.Detector;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.StationIncidents;

/** What trips one station subsystem. */
final class Contacts implements Detector.Contacts {
    private final Desk desk;
    private final Alarm alarm;
    private List<Fault> faults = List.of();

    Contacts(Desk desk, Alarm alarm) {
        this.desk = desk;
        this.alarm = alarm;
        review();
    }

    /** The ids of the platforms that the entity at a desk serves. */
    static List<Integer> platformsOf(Desk desk) {
        Network.Site site = desk.scenario.network().sites().get(desk.member.unit());
        return desk.scenario.railway().atlas().platformsOf(site.zone()).stream()
                .filter(platform -> platform.doors() == site.doors())
                .map(Platform::id)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    Detector detector(Comms comms) {
        return new Detector(
                desk.address,
                alarm,
                desk.scenario.network().sites().get(desk.member.unit()).zone(),
                platformsOf(desk),
                this,
                comms);
    }

    /** Returns when the next of them begins or ends. */
    long review() {
        faults = desk.faults(fault -> fault.effect() instanceof StationIncidents.Trips trips
                && trips.alarm() == alarm
                && platformsOf(desk).stream().anyMatch(platform -> reaches(fault, platform)));
        return nextChangeUs();
    }

    /** Between side platforms the two tracks lie together, so a plunger acts on both. */
    private boolean reaches(Fault fault, int platform) {
        List<Platform> all = desk.scenario.railway().atlas().platforms();
        String station = all.get(platform).station();
        boolean both = alarm == Alarm.PLUNGER
                && desk.scenario
                        .railway()
                        .operation()
                        .stations()
                        .sidePlatforms()
                        .contains(station);
        return fault.target().platforms().stream()
                .anyMatch(hit ->
                        hit == platform || (both && all.get(hit).station().equals(station)));
    }

    /** However short, it is seen. */
    @Override
    public boolean isTripped(int platform) {
        boolean tripped = false;
        for (Fault fault : faults) {
            boolean begins = !fault.isWithdrawn() && desk.nowUs == Time.roundUp(fault.startUs(), Time.CYCLE_US);
            if ((begins || fault.isActive(desk.nowUs)) && reaches(fault, platform)) {
                desk.totals.feel(fault.index());
                tripped = true;
            }
        }
        return tripped;
    }

    @Override
    public boolean canTrip() {
        return !faults.isEmpty();
    }

    long nextChangeUs() {
        if (faults.isEmpty()) {
            return Time.NEVER;
        }
        boolean hasJustBegun = faults.stream()
                .anyMatch(fault -> !fault.isWithdrawn() && desk.nowUs == Time.roundUp(fault.startUs(), Time.CYCLE_US));
        return hasJustBegun ? desk.nowUs + Time.CYCLE_US : Fault.nextChangeUs(faults, desk.nowUs);
    }
}
