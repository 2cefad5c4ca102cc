package org.railfabric.cluster.cycle;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.railfabric.actors.Cast;
import org.railfabric.actors.EntityActor;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;

/** Finds an actor for each of this node's entities, as its time comes. */
final class Entrances {
    /** Sharding buffers what it cannot deliver yet, and drops what does not fit. */
    private static final int MAX_LOCATING = 2000;

    private final Assignment assignment;
    private final Cast cast;
    private final Placement placement;
    private final ActorRef<EntityActor.Located> replyTo;
    private final Deque<Roster.Member> waiting;
    private final ActorRef<?> cycle;

    /** When each of those that have been asked for, and not found yet, is needed. */
    private final Queue<Long> locatingUs = new PriorityQueue<>();

    private long found;

    Entrances(
            Assignment assignment,
            Cast cast,
            int[] nodeOf,
            Placement placement,
            ActorRef<EntityActor.Located> replyTo,
            ActorRef<?> cycle) {
        this.cycle = cycle;
        this.assignment = assignment;
        this.cast = cast;
        this.placement = placement;
        this.replyTo = replyTo;
        // One that was switched on before the checkpoint, and is not in it, has retired.
        this.waiting = cast.scenario().roster().all().stream()
                .filter(member -> nodeOf[member.address()] == assignment.self)
                .filter(member -> {
                    Snapshot saved = assignment.saved.get(member.address());
                    return saved == null ? !hasStartedBy(assignment.epoch.startUs(), member) : !saved.isRetired();
                })
                .sorted(Comparator.comparingLong(this::entersUs))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Whether it has had its first cycle before the one at this time. */
    static boolean hasStartedBy(long cycleUs, Roster.Member member) {
        return member.startUs() <= cycleUs - Time.CYCLE_US;
    }

    private long entersUs(Roster.Member member) {
        Snapshot saved = assignment.saved.get(member.address());
        return saved == null ? member.startUs() : saved.timeUs();
    }

    /** Asks for the actors that are needed by a time. */
    void callFor(long byUs) {
        while (locatingUs.size() < MAX_LOCATING && !waiting.isEmpty() && entersUs(waiting.getFirst()) <= byUs) {
            locatingUs.add(entersUs(waiting.getFirst()));
            placement.locate(assignment.epoch, waiting.removeFirst(), replyTo, cycle);
        }
    }

    /** The same, and returns whether all of them have been found. */
    boolean areReadyFor(long nowUs) {
        callFor(nowUs);
        return locatingUs.isEmpty() || locatingUs.element() > nowUs;
    }

    void admit(EntityActor.Located located, Stage stage) {
        Roster.Member member = cast.scenario().roster().get(located.address());
        locatingUs.remove(entersUs(member));
        stage.expect(new Troupe.Entrant(
                member, located.actor(), entersUs(member), assignment.saved.remove(member.address())));
        found++;
    }

    /** How many so far. */
    long found() {
        return found;
    }
}
