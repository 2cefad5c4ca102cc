package org.railfabric.cluster.cycle;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.railfabric.actors.Cast;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Turn;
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
    private int locating;
    private long found;

    Entrances(
            Assignment assignment,
            Cast cast,
            int[] nodeOf,
            Placement placement,
            ActorRef<EntityActor.Located> replyTo) {
        this.assignment = assignment;
        this.cast = cast;
        this.placement = placement;
        this.replyTo = replyTo;
        // One that was switched on before the checkpoint, and is not in it, has retired.
        long lastCycleUs = assignment.epoch.startUs() - Time.CYCLE_US;
        this.waiting = cast.scenario().roster().all().stream()
                .filter(member -> nodeOf[member.address()] == assignment.self)
                .filter(member -> member.startUs() > lastCycleUs || assignment.saved.containsKey(member.address()))
                .sorted(Comparator.comparingLong(Roster.Member::startUs))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Asks for the actors that are needed by now, and returns whether all of them have been found. */
    boolean areReadyFor(long nowUs) {
        while (locating < MAX_LOCATING
                && !waiting.isEmpty()
                && waiting.getFirst().startUs() <= nowUs) {
            placement.locate(assignment.epoch, waiting.removeFirst(), replyTo);
            locating++;
        }
        return locating == 0;
    }

    void admit(EntityActor.Located located, Stage stage, Turn.Barrier barrier) {
        Roster.Member member = cast.scenario().roster().get(located.address());
        Snapshot from = assignment.saved.remove(member.address());
        located.actor().tell(new EntityActor.Begin(cast, member, from == null ? null : from.state(), barrier));
        stage.enter(member, located.actor(), new Turn(member, barrier), from);
        locating--;
        found++;
    }

    /** Whether it waits for an actor now, and has found none since {@link #found} gave this number. */
    boolean isStuckAt(long foundBefore) {
        return locating > 0 && found == foundBefore;
    }

    long found() {
        return found;
    }
}
