package org.railfabric.railway.zone;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.telegram.TrainStatus;

/** Tracks the trains in one area and gives each its authority. */
public final class ZoneController implements Controller {
    private static final long SIGHTING_PERIOD_US = Time.SECOND_US;

    private final int tracking;
    private final Comms comms;
    private final TrainRegister trains = new TrainRegister();
    private final Occupancy occupancy;
    private final Sieve sieve;
    private final SilentTrains silentTrains;
    private final SwitchLocks switchLocks;
    private final Interlocking interlocking;
    private final DoorInterlock doors;
    private final StationProtection stations;
    private final OperatorLink operator;
    private final Cordons cordons;
    private final TrainsAhead trainsAhead;
    private final Obstacles obstacles;
    private final Admission admission;
    private final MovingBlock movingBlock;
    private final List<Border> borders = new ArrayList<>();
    private final @Nullable CrossingGuard crossings;
    private final Railway railway;
    private @Nullable Lineside lineside;
    private long nextSightingsUs;
    private boolean mayLackTrains;

    /** @param switches by switch id */
    public ZoneController(
            Railway railway,
            int zone,
            SortedMap<Integer, ? extends SwitchMotor> switches,
            TrackWatch track,
            OrderBook book,
            Peers peers,
            Comms comms,
            Journal journal) {
        Atlas atlas = railway.atlas();
        this.tracking = peers.tracking();
        this.comms = comms;
        this.occupancy = new Occupancy(zone, railway, track, trains, journal);
        this.sieve = new Sieve(railway, occupancy, journal);
        this.silentTrains = new SilentTrains(railway, trains, occupancy, comms);
        this.switchLocks = new SwitchLocks(zone, railway, switches, occupancy, comms, journal);
        this.interlocking = new Interlocking(zone, railway.controlTable(), switchLocks);
        this.doors = new DoorInterlock(atlas.platformsOf(zone), railway.signalling(), comms);
        this.stations = new StationProtection(atlas.platformsOf(zone), peers.doorsByDetector(), comms);
        Closures closures = new Closures(railway, book);
        this.trainsAhead = new TrainsAhead(zone, railway, trains, occupancy);
        this.railway = railway;
        CrossingGuard guard = new CrossingGuard(zone, railway, comms, journal);
        this.crossings = guard.hasAny() ? guard : null;
        List<Lookout> lookouts = new ArrayList<>(List.of(trainsAhead, switchLocks, interlocking, doors, occupancy));
        if (guard.hasAny()) {
            lookouts.add(guard);
        }
        this.obstacles = new Obstacles(lookouts, stations, closures);

        // A train needs a route to move, but none to stand.
        Obstacles inTheWay = new Obstacles(List.of(trainsAhead, switchLocks, doors), stations, closures);
        this.admission = new Admission(zone, railway, trains, inTheWay, occupancy, closures, journal);
        this.movingBlock = new MovingBlock(
                railway, obstacles, doors, book, closures, new PlatformEntry(railway, trains, trainsAhead));
        this.cordons = new Cordons(railway, book);
        this.operator = new OperatorLink(
                peers.operator(), book, new Gates(zone, railway, book, trains, occupancy, journal), comms);
        for (int neighbour : atlas.neighboursOf(zone)) {
            borders.add(new Border(zone, neighbour, railway, trains, obstacles, occupancy, comms, journal));
        }
    }

    public void work(@Nullable Lineside signals) {
        lineside = signals;
    }

    /** Tells a new controller that it follows one which failed, so that there may be trains of which it knows nothing. */
    public void restart(long nowUs) {
        int first = FreshNumbers.at(nowUs);
        occupancy.restart(nowUs);
        switchLocks.numberFrom(first);
        doors.numberFrom(first);
        if (crossings != null) {
            crossings.numberFrom(first);
        }
        borders.forEach(border -> border.beginLife(first));
        operator.restart();
        mayLackTrains = true;
    }

    /** It goes on as a standby would whose copy lacks the switches, and where routes cross. */
    public void forgetJunctions() {
        obstacles.forget(switchLocks);
        obstacles.forget(interlocking);
        trainsAhead.forgetConflicts();
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.PositionReport report) {
            admission.receive(peer, report, nowUs);
        } else if (message instanceof Message.BorderReport report) {
            borderWith(peer).receive(report, nowUs);
        } else if (message instanceof Message.Handover handover) {
            borderWith(peer).receive(handover, nowUs);
        } else if (message instanceof Message.DoorStatus status) {
            doors.receive(peer, status);
        } else if (message instanceof Message.DoorRequest request) {
            doors.request(peer, request);
        } else if (message instanceof Message.SetRoute order) {
            setRoute(order);
        } else if (message instanceof Message.FlankReport report) {
            switchLocks.receive(peer, report);
        } else if (message instanceof Message.Hold hold) {
            comms.send(hold.train(), hold);
        } else if (message instanceof Message.Enquiry enquiry) {
            answer(peer, enquiry.train());
        } else if (message instanceof Message.LogOff) {
            logOff(peer);
        } else if (message instanceof Message.Couple order) {
            comms.send(order.train(), order);
        } else if (message instanceof Message.Alarms alarms) {
            stations.receive(peer, alarms);
        } else if (message instanceof Message.CrossingStatus status) {
            requireNonNull(crossings).receive(peer, status);
        } else {
            operator.receive(message, nowUs);
        }
    }

    private Border borderWith(int neighbour) {
        for (Border border : borders) {
            if (border.neighbour() == neighbour) {
                return border;
            }
        }
        throw new IllegalArgumentException("there is no border with " + neighbour);
    }

    private void setRoute(Message.SetRoute order) {
        TrackedTrain train = trains.find(order.train());
        if (train != null && train.route().id() == order.route() && !hasFallenBack(train, order.untilM())) {
            train.routeWantedM = Math.max(train.routeWantedM, order.untilM());
        }
    }

    /** Its claim was cut back while the order was on its way, and route setting will take it out of the queue for that. */
    private boolean hasFallenBack(TrackedTrain train, double untilM) {
        double entryM = railway.controlTable().nextEntryM(train.route(), train.claim.endM());
        return entryM < untilM
                && entryM > train.claim.endM() + railway.operation().fleet().shortestM() + Message.ROUNDING_M;
    }

    private void answer(int asker, int address) {
        TrackedTrain train = trains.find(address);
        if (train == null && occupancy.knowsEveryTrain()) {
            comms.send(asker, new Message.NotHere(address));
        } else if (train != null && !train.isGuest()) {
            comms.send(asker, new Message.Sightings(List.of(sightingOf(train))));
        }
    }

    /** A guest hears from the zone that answers for it, and logs off there. */
    private void logOff(int address) {
        TrackedTrain train = trains.find(address);
        if (train != null && train.isGuest()) {
            return;
        }
        if (train != null) {
            trains.remove(train);
        }
        comms.send(address, new Message.LoggedOff());
    }

    @Override
    public long step(long nowUs) {
        occupancy.step(nowUs);
        switchLocks.releaseCleared(trains);
        interlocking.step(trains);
        switchLocks.exchangeFlanks(nowUs);
        doors.step(trains);
        if (crossings != null && !occupancy.holdsAllTrack()) {
            crossings.step(trains, nowUs);
        }
        for (TrackedTrain train : trains.all()) {
            sieve.step(train, nowUs);
            if (!train.isGuest() && train.authorities.isDue(nowUs)) {
                sendAuthority(train, nowUs);
            }
        }
        for (Border border : borders) {
            border.step(nowUs);
        }
        if (lineside != null) {
            lineside.show(clearances(false), clearances(true), nowUs);
        }
        if (nowUs >= nextSightingsUs) {
            nextSightingsUs = nowUs + SIGHTING_PERIOD_US;
            silentTrains.step(nowUs);
            sendSightings();
            stations.watch(nowUs);
            operator.workGates(nowUs);
            tellAlarms();
        }
        return trains.all().isEmpty() ? nextSightingsUs : nowUs + Time.CYCLE_US;
    }

    private List<Message.Clearance> clearances(boolean guests) {
        return trains.all().stream()
                .filter(train -> train.isGuest() == guests)
                .map(train -> train.clearance(railway))
                .toList();
    }

    /** Until a restarted zone knows its trains again, what was raised before stays in force. */
    private void tellAlarms() {
        List<Message.Raised> raised = stations.raised();
        for (TrackedTrain train : trains.all()) {
            if (train.condition.alarms() != 0 && !train.isGuest()) {
                raised.add(train.raised());
            }
        }
        mayLackTrains = mayLackTrains && !occupancy.knowsEveryTrain();
        if (!mayLackTrains) {
            cordons.keepAround(raised);
            operator.tellAlarms(raised);
        }
    }

    private void sendAuthority(TrackedTrain train, long nowUs) {
        Message authority = movingBlock.authorityFor(train, nowUs);
        if (train.byVoice) {
            comms.speak(train.address, authority);
        } else {
            comms.send(train.address, authority);
        }
    }

    private Message.Sighting sightingOf(TrackedTrain train) {
        return new Message.Sighting(
                train.address,
                train.route().id(),
                train.working,
                train.claim.rearM(),
                train.estimateM,
                train.claim.endM(),
                train.limit.atM() + Message.ROUNDING_M < train.claim.endM(),
                comms.isSilent(train.address),
                train.limit.kind(),
                train.limit.train());
    }

    private void sendSightings() {
        comms.connect(tracking);
        List<Message.Sighting> sightings = new ArrayList<>();
        for (TrackedTrain train : trains.all()) {
            // Route setting keeps an entrant's place until it is sighted, and a restart or a silence may yet undo its
            // entry.
            if (!train.isGuest() && train.status != TrainStatus.ENTERING) {
                sightings.add(sightingOf(train));
            }
        }
        Payloads.batches(sightings).forEach(batch -> comms.send(tracking, new Message.Sightings(batch)));
    }

    @Override
    public void addStateTo(Digest digest) {
        for (TrackedTrain train : trains.all()) {
            digest.add(train.address).add(train.sponsor).add(train.term);
            digest.addReal(train.claim.rearM()).addReal(train.claim.endM());
        }
        occupancy.addStateTo(digest);
        switchLocks.addStateTo(digest);
        doors.addStateTo(digest);
    }
}
