package org.railfabric.railway.zone;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Digest;
import org.railfabric.railway.atlas.Route.Passage;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.ObstacleKind;

/** Sets and locks a zone's switches. A switch moves only while no train holds it, and no claim passes one unheld. */
final class Interlocking implements Lookout {
    private record Lock(int train, int route, Passage passage) {}

    private final int zone;
    private final SortedMap<Integer, ? extends SwitchMotor> motors;
    private final Journal journal;
    private final List<Lock> locks = new ArrayList<>();

    Interlocking(int zone, SortedMap<Integer, ? extends SwitchMotor> motors, Journal journal) {
        this.zone = zone;
        this.motors = motors;
        this.journal = journal;
    }

    void step(TrainRegister trains) {
        if (!locks.isEmpty()) {
            locks.removeIf(lock -> isCleared(lock, trains.find(lock.train())));
        }
        for (TrackedTrain train : trains.all()) {
            if (train.routeWantedM > train.routedToM) {
                setRoute(train);
            }
        }
    }

    private static boolean isCleared(Lock lock, @Nullable TrackedTrain train) {
        return train == null
                || train.route().id() != lock.route()
                || train.claim.rearM() >= lock.passage().toM();
    }

    /** All of the switches or none, so that two trains cannot each hold half of what both need. */
    private void setRoute(TrackedTrain train) {
        double fromM = Math.max(train.routedToM, train.claim.rearM());
        List<Passage> needed = train.route().passages().stream()
                .filter(passage -> passage.turnout().zone() == zone
                        && passage.toM() > fromM
                        && passage.fromM() < train.routeWantedM)
                .toList();
        if (needed.stream().anyMatch(this::isHeldTheOtherWay)) {
            return;
        }
        for (Passage passage : needed) {
            locks.add(new Lock(train.address, train.route().id(), passage));
            if (motor(passage).detected() != passage.lie()) {
                journal.note(
                        zone,
                        EventType.SWITCH_THROWN,
                        "route_set",
                        "switch",
                        passage.turnout().name(),
                        "to",
                        passage.lie().label(),
                        "train",
                        journal.nameOf(train.address));
            }
            motor(passage).throwTo(passage.lie());
        }
        train.routedToM = train.routeWantedM;
    }

    private boolean isHeldTheOtherWay(Passage wanted) {
        return locks.stream()
                .map(Lock::passage)
                .anyMatch(held -> held.turnout().id() == wanted.turnout().id() && held.lie() != wanted.lie());
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        for (Passage passage : train.route().passages()) {
            if (passage.toM() > fromM && passage.fromM() < known.atM() && !isSetFor(train, passage)) {
                return known.orNearer(Math.max(fromM, passage.fromM()), ObstacleKind.SWITCH);
            }
        }
        return known;
    }

    private boolean isSetFor(TrackedTrain train, Passage passage) {
        return locks.contains(new Lock(train.address, train.route().id(), passage))
                && motor(passage).detected() == passage.lie();
    }

    private SwitchMotor motor(Passage passage) {
        return requireNonNull(motors.get(passage.turnout().id()));
    }

    void addStateTo(Digest digest) {
        locks.forEach(
                lock -> digest.add(lock.train()).add(lock.passage().turnout().id()));
    }
}
