package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/** Stops trains at and before a platform whose subsystems have raised an alarm, or have not been heard for long. */
final class StationProtection implements Lookout {
    private static final long CHECK_PERIOD_US = 30 * Time.SECOND_US;

    private final List<Platform> platforms;
    private final SortedMap<Integer, Integer> doorsByDetector;
    private final Comms comms;
    private final SortedMap<Integer, List<Message.Raised>> bySource = new TreeMap<>();
    private final List<Integer> silentStations = new ArrayList<>(0);
    private List<Integer> barred = List.of();
    private long nextCheckUs = -1;

    StationProtection(List<Platform> platforms, SortedMap<Integer, Integer> doorsByDetector, Comms comms) {
        this.platforms = new ArrayList<>(platforms);
        this.doorsByDetector = doorsByDetector;
        this.comms = comms;
    }

    void receive(int source, Message.Alarms alarms) {
        bySource.put(source, alarms.raised());
        findBarred();
    }

    /** The zone calls its subsystems, so that it has their word at once after a restart. */
    void watch(long nowUs) {
        if (nowUs < nextCheckUs) {
            return;
        }
        silentStations.clear();
        doorsByDetector.forEach((detector, doors) -> {
            if (nextCheckUs < 0) {
                comms.connect(detector);
            } else if (comms.isSilent(detector)) {
                silentStations.add(doors);
            }
        });
        findBarred();
        nextCheckUs = nowUs + CHECK_PERIOD_US;
    }

    /** Smoke is no reason to stop there. */
    private void findBarred() {
        List<Integer> found = new ArrayList<>(0);
        for (Message.Raised raised : raised()) {
            if (!Alarm.STATION_SMOKE.isIn(raised.alarms())) {
                found.add(raised.platform());
            }
        }
        for (int i = 0; i < platforms.size() && !silentStations.isEmpty(); i++) {
            if (silentStations.contains(platforms.get(i).doors())) {
                found.add(platforms.get(i).id());
            }
        }
        barred = List.copyOf(found);
    }

    List<Message.Raised> raised() {
        List<Message.Raised> all = new ArrayList<>(0);
        if (!bySource.isEmpty()) {
            bySource.values().forEach(all::addAll);
        }
        return all;
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        if (barred.isEmpty()) {
            return known;
        }
        List<Route.Stop> stops = train.route().stops();
        for (int i = train.route().firstStopAfter(train.claim.rearM()); i < stops.size(); i++) {
            Route.Stop stop = stops.get(i);
            if (barred.contains(stop.platform().id())) {
                return known.orNearer(
                        Math.max(fromM, stop.atM() - stop.platform().lengthM()), ObstacleKind.STATION_ALARM);
            }
        }
        return known;
    }
}
