package org.railfabric.cluster.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.pekko.actor.typed.ActorRef;
import org.railfabric.actors.Cast;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Turn;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.wire.Note;
import org.railfabric.scenario.Roster;

/** Gives entities their turns, one after another, and holds what they send and note. For one thread at a time. */
final class Prompter {
    private static final long PAUSE_NS = 50_000;

    final Turn turn;
    final List<Note.Ranked> observations = new ArrayList<>();
    private final Assignment assignment;
    private final Roster roster;

    Prompter(Assignment assignment, Cast cast) {
        this.assignment = assignment;
        this.roster = cast.scenario().roster();
        this.turn = new Turn(cast);
    }

    /** Sends the turn, which has been told what it is for, and returns when it is over. */
    void give(ActorRef<EntityActor.Command> actor, int address) {
        actor.tell(turn);
        // The actor has run on this thread, unless another was still in its mailbox.
        while (!turn.isOver()) {
            assignment.requireWanted();
            LockSupport.parkNanos(PAUSE_NS);
        }
        Throwable failure = turn.failure();
        if (failure != null) {
            throw new PlatformFailure(
                    roster.get(address).name() + " failed: " + PlatformFailure.describe(failure), failure);
        }
        if (!turn.observations().isEmpty()) {
            rankObservations(address);
        }
    }

    /** An observation's rank is its entity's phase and address, on any node. */
    private void rankObservations(int address) {
        int rank = Phase.of(roster.get(address)).ordinal() * roster.size() + address;
        turn.observations().forEach(observation -> observations.add(new Note.Ranked(rank, observation)));
        turn.observations().clear();
    }
}
