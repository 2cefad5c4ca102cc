package org.railfabric.railway.zone;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route.Passage;
import org.railfabric.railway.atlas.Setting;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * Throws and locks a zone's switches. A switch moves only while nobody holds it, and no claim passes one until it and
 * the switch that protects its flank are held and detected.
 */
final class SwitchLocks implements Lookout {
    private record Lock(int serial, int train, int route, Passage passage) {}

    private final int zone;
    private final Railway railway;
    private final Occupancy occupancy;
    private final SortedMap<Integer, ? extends SwitchMotor> motors;
    private final Comms comms;
    private final Journal journal;
    private final List<Lock> locks = new ArrayList<>();
    private final SortedMap<Integer, FlankLink> flankLinks = new TreeMap<>();
    private int serial;

    SwitchLocks(
            int zone,
            Railway railway,
            SortedMap<Integer, ? extends SwitchMotor> motors,
            Occupancy occupancy,
            Comms comms,
            Journal journal) {
        this.zone = zone;
        this.railway = railway;
        this.occupancy = occupancy;
        this.motors = motors;
        this.comms = comms;
        this.journal = journal;
    }

    void numberFrom(int first) {
        serial = first;
    }

    void releaseCleared(TrainRegister trains) {
        for (int i = locks.size() - 1; i >= 0; i--) {
            Lock lock = locks.get(i);
            TrackedTrain train = trains.find(lock.train());
            if (train == null
                    || train.route().id() != lock.route()
                    || train.claim.rearM() >= lock.passage().toM()) {
                locks.remove(i);
                flankLinks.values().forEach(link -> link.withdraw(lock.serial()));
            }
        }
    }

    boolean isFree(Passage passage) {
        return passage.settings().stream().filter(this::isOwn).allMatch(this::isFree);
    }

    /** The axle counters guard a switch too, as a zone that has restarted has no locks for the trains that it found. */
    private boolean isFree(Setting wanted) {
        return !railway.has(Defence.SWITCH_LOCKING)
                || (!isLockedAgainst(wanted)
                        && (isDetected(wanted)
                                || occupancy.isVacant(railway.sections().of(wanted.turnout()))));
    }

    /** Whether one of this zone's switches lies as a passage needs it. */
    boolean liesFor(Passage passage) {
        return isDetected(passage.settings().get(0));
    }

    private boolean isLockedAgainst(Setting wanted) {
        return Stream.concat(
                        locks.stream().flatMap(lock -> lock.passage().settings().stream()),
                        flankLinks.values().stream()
                                .flatMap(link -> link.held().stream().map(this::settingOf)))
                .anyMatch(wanted::conflictsWith);
    }

    void lock(TrackedTrain train, Passage passage) {
        serial++;
        locks.add(new Lock(serial, train.address, train.route().id(), passage));
        for (Setting setting : passage.settings()) {
            if (isOwn(setting)) {
                boolean flank = setting.turnout().id() != passage.turnout().id();
                throwSwitch(setting, flank ? "flank_protection" : "route_set", "train", train.address);
            } else {
                linkTo(setting.turnout().zone())
                        .request(new FlankRequest(serial, setting.turnout().id(), setting.lie()));
            }
        }
    }

    private void throwSwitch(Setting setting, String cause, String role, int forWhom) {
        if (motor(setting).detected() == setting.lie().other()) {
            journal.note(
                    zone,
                    EventType.SWITCH_THROWN,
                    cause,
                    "switch",
                    setting.turnout().name(),
                    "to",
                    setting.lie().label(),
                    role,
                    journal.nameOf(forWhom));
        }
        motor(setting).throwTo(setting.lie());
    }

    void receive(int neighbour, FlankReport report) {
        linkTo(neighbour).receive(report);
    }

    /** Holds what other zones ask for as it comes free, and keeps them told. */
    void exchangeFlanks(long nowUs) {
        for (FlankLink link : flankLinks.values()) {
            for (FlankRequest request : link.unanswered()) {
                if (isFree(settingOf(request))) {
                    link.held().add(request);
                    throwSwitch(settingOf(request), "flank_protection", "zone", link.neighbour());
                }
            }
            List<Integer> proven = link.held().stream()
                    .filter(request -> isDetected(settingOf(request)))
                    .map(FlankRequest::serial)
                    .toList();
            // A restarted zone's silence keeps the switches that it had asked for, while trains may still run.
            if (!occupancy.holdsAllTrack()) {
                link.report(proven, nowUs);
            }
        }
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        List<Passage> passages = train.route().passages();
        for (int i = train.route().firstPassageAfter(fromM);
                i < passages.size() && passages.get(i).fromM() < known.atM();
                i++) {
            if (!isSetFor(train, passages.get(i))) {
                return known.orNearer(Math.max(fromM, passages.get(i).fromM()), ObstacleKind.SWITCH);
            }
        }
        return known;
    }

    private boolean isSetFor(TrackedTrain train, Passage passage) {
        for (Lock lock : locks) {
            if (lock.train() == train.address
                    && lock.route() == train.route().id()
                    && lock.passage().turnout().id() == passage.turnout().id()) {
                return isProven(lock);
            }
        }
        return false;
    }

    private boolean isProven(Lock lock) {
        for (Setting setting : lock.passage().settings()) {
            if (!(isOwn(setting)
                    ? isDetected(setting)
                    : linkTo(setting.turnout().zone()).hasProven(lock.serial()))) {
                return false;
            }
        }
        return true;
    }

    private FlankLink linkTo(int neighbour) {
        return flankLinks.computeIfAbsent(neighbour, address -> new FlankLink(address, comms));
    }

    private Setting settingOf(FlankRequest request) {
        return new Setting(railway.atlas().switches().get(request.turnout()), request.lie());
    }

    private boolean isOwn(Setting setting) {
        return setting.turnout().zone() == zone;
    }

    private boolean isDetected(Setting setting) {
        return motor(setting).detected() == setting.lie();
    }

    private SwitchMotor motor(Setting setting) {
        return requireNonNull(motors.get(setting.turnout().id()));
    }

    void addStateTo(Digest digest) {
        locks.forEach(
                lock -> digest.add(lock.train()).add(lock.passage().turnout().id()));
    }
}
