package org.railfabric.railway.ats;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.control.ControlTable;
import org.railfabric.railway.control.Junction;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Refusal;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Trip;

/**
 * Sets the routes through one area's junctions, each just before its train needs it. The zones keep a movement safe;
 * this keeps it from blocking another for good.
 */
public final class RouteSetting implements Controller {
    /** An older sighting is not acted on. */
    private static final long SIGHTING_LIFE_US = 3 * Time.SECOND_US;

    private record Heard(Sighting sighting, int tracking) {}

    /** A train that has asked to enter the line, and has not been seen on it yet. */
    private record Entrant(Movement movement, int trip, int timetable, boolean answered) {}

    private final Railway railway;
    private final Directory directory;
    private final int address;
    private final double shortestM;
    private final Comms comms;
    private final Board<Heard> trains = new Board<>(SIGHTING_LIFE_US);
    private final SortedMap<Integer, Entrant> entrants = new TreeMap<>();
    private final SortedMap<Integer, JunctionQueue> queues = new TreeMap<>();
    private final Enquiries enquiries;
    private boolean news;
    private long nextLookUs = Time.NEVER;

    public RouteSetting(Railway railway, Directory directory, int address, Comms comms) {
        this.railway = railway;
        this.directory = directory;
        this.address = address;
        this.shortestM = railway.operation().fleet().shortestM();
        this.comms = comms;
        this.enquiries = new Enquiries(railway, comms);
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.Sightings seen) {
            for (Sighting sighting : seen.trains()) {
                trains.post(sighting.train(), new Heard(sighting, peer), nowUs);
                entrants.remove(sighting.train());
                queueUp(sighting);
            }
        } else if (message instanceof Message.NotHere answer) {
            enquiries.receive(peer, answer);
        } else if (message instanceof Message.EntryRequest request) {
            Trip trip = railway.timetable().trip(request.trip());
            Entrant known = entrants.get(trip.train());
            Movement movement = known == null ? join(Movement.entering(railway, trip)) : known.movement();
            entrants.put(trip.train(), new Entrant(movement, trip.id(), peer, false));
        }
        news = true;
    }

    /** A train queues for a junction once its claim is so close to it that no other train can be, or get, in between. */
    private void queueUp(Sighting train) {
        ControlTable table = railway.controlTable();
        Route route = railway.atlas().route(train.route());
        double entryM = table.nextEntryM(route, train.claimedM() - ROUNDING_M);
        if (entryM >= Math.min(train.claimedM() + shortestM, goalM(train))) {
            return;
        }
        Junction junction = table.elements(route)
                .get(table.firstAfter(route, entryM - ROUNDING_M))
                .junction();
        if (directory.routeSettingOf(junction) == address
                && queueOf(junction).movements().stream()
                        .noneMatch(movement -> movement.beginsAt(train.working(), entryM))) {
            join(Movement.arriving(railway, train.working(), entryM));
        }
    }

    private Movement join(Movement movement) {
        queueOf(movement.junction()).movements().add(movement);
        return movement;
    }

    private JunctionQueue queueOf(Junction junction) {
        return queues.computeIfAbsent(junction.id(), id -> new JunctionQueue(railway.has(Defence.SWITCH_LOCKING)));
    }

    /** A train needs no route beyond its next stop, and none at all while it is not about to move. */
    private double goalM(Sighting train) {
        return train.working().calling()
                ? Double.NEGATIVE_INFINITY
                : railway.timetable().targetM(train.working(), railway.signalling())
                        + railway.signalling().overlapM()
                        - 2 * ROUNDING_M;
    }

    /** A train must not take its last platform from one that is to enter the line there first. */
    private boolean comesTooSoon(Working working, long nowUs) {
        Trip trip = railway.timetable().trip(working.trip());
        if (working.call() != trip.pattern().calls().size() - 1) {
            return false;
        }
        Trip entrant = railway.timetable().entrantBefore(trip);
        return entrant != null && nowUs < entrant.calledInUs();
    }

    @Override
    public long step(long nowUs) {
        if (news || nowUs >= nextLookUs) {
            trains.dropLapsed(nowUs);
            Mailing<Refusal> refusals = new Mailing<>();
            queues.values().forEach(queue -> serve(queue, refusals, nowUs));
            queues.values().removeIf(queue -> queue.movements().isEmpty());
            refusals.send(comms, Message.Refusals::new);
            entrants.replaceAll((train, entrant) -> answer(entrant));
            enquiries.ask(
                    queues.values().stream()
                            .flatMap(queue -> queue.movements().stream())
                            .filter(this::isMissing)
                            .toList(),
                    nowUs);
            nextLookUs = queues.isEmpty() ? Time.NEVER : nowUs + Time.SECOND_US;
        }
        news = false;
        return nextLookUs;
    }

    private boolean isMissing(Movement movement) {
        return trains.get(movement.train) == null && !entrants.containsKey(movement.train);
    }

    private void serve(JunctionQueue queue, Mailing<Refusal> refusals, long nowUs) {
        queue.forget(this::hasLapsed);
        eachSeen(queue, (movement, heard) -> update(movement, heard.sighting(), nowUs));
        queue.grant(nowUs);
        eachSeen(queue, (movement, heard) -> {
            askZones(heard.sighting(), movement.grantedToM(heard.sighting().working()));
            if (movement.waitingFor != Message.NO_TRAIN) {
                refusals.add(heard.tracking(), new Refusal(movement.train, movement.waitingFor));
            }
        });
    }

    /**
     * A train whose claim has fallen back must queue again, as another may get in ahead of it. Once its zone has the route,
     * that happens only by a restart.
     */
    private boolean hasLapsed(Movement movement) {
        Heard heard = trains.get(movement.train);
        if (heard == null) {
            movement.wasMissing = isMissing(movement);
            return movement.wasMissing && (movement.granted == 0 || enquiries.isGone(movement));
        }
        boolean mayHaveFallenBack = movement.granted == 0
                || (movement.wasMissing
                        && movement.isYetToBegin(heard.sighting().working()));
        movement.wasMissing = false;
        return mayHaveFallenBack
                && heard.sighting().claimedM() + shortestM
                        <= movement.steps.get(0).element().fromM();
    }

    private void eachSeen(JunctionQueue queue, BiConsumer<Movement, Heard> action) {
        for (Movement movement : queue.movements()) {
            Heard heard = trains.get(movement.train);
            if (heard != null) {
                action.accept(movement, heard);
            }
        }
    }

    private void update(Movement movement, Sighting train, long nowUs) {
        movement.update(train, wantedM(train), railway.timetable());
        if (comesTooSoon(train.working(), nowUs)) {
            movement.stayShortOf(
                    railway.timetable().targetM(train.working(), railway.signalling())
                            - railway.train().lengthM(),
                    train.working());
        }
    }

    private double wantedM(Sighting train) {
        Route route = railway.atlas().route(train.route());
        Signalling design = railway.signalling();
        return Math.min(
                goalM(train),
                railway.system().wantedM(route, train.frontM(), design.reachM(railway.train(), route))
                        + design.routeLeadM(railway.train(), route));
    }

    /**
     * Asks again with each sighting until that shows the route in use, as a zone ignores a train that it does not know
     * yet, and forgets its routes when it restarts.
     */
    private void askZones(Sighting train, double untilM) {
        Route route = railway.atlas().route(train.route());
        if (untilM == 0 || (train.claimedM() + ROUNDING_M >= Math.min(untilM, route.endM()) && !train.cutShort())) {
            return;
        }
        for (int span = route.spanIndexAt(train.frontM()); span <= route.spanIndexAt(untilM - ROUNDING_M); span++) {
            int zone = route.spans().get(span).zone();
            comms.connect(zone);
            comms.send(zone, new Message.SetRoute(train.train(), train.route(), untilM));
        }
    }

    private Entrant answer(Entrant entrant) {
        if (entrant.answered() || entrant.movement().granted == 0) {
            return entrant;
        }
        comms.send(entrant.timetable(), new Message.EntryCleared(entrant.trip()));
        return new Entrant(entrant.movement(), entrant.trip(), entrant.timetable(), true);
    }

    @Override
    public void addStateTo(Digest digest) {
        queues.values()
                .forEach(queue -> queue.movements()
                        .forEach(movement -> digest.add(movement.train).add(movement.granted)));
    }
}
