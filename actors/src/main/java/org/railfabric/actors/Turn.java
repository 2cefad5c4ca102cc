package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;

/**
 * An entity's go. It is a baton that the cycle sends again and again, to one actor after another: from sending until it
 * is over, it belongs to the actor; at all other times, to the sender. So no entity needs buffers of its own.
 */
public final class Turn implements EntityActor.Command {
    private enum Purpose {
        BEGIN,
        STEP,
        REVIEW,
        SAVE,
        FINISH
    }

    final Scratch scratch = new Scratch();
    private final Cast cast;
    private final Inbox inbox = new Inbox();
    private final Outbox outbox = new Outbox();
    private final List<Observation> observations = new ArrayList<>();
    private final AtomicBoolean over = new AtomicBoolean();
    private Purpose purpose = Purpose.BEGIN;
    private int address;
    private long nowUs;
    private long wakeUs;
    private byte @Nullable [] state;
    private @Nullable Totals totals;
    private @Nullable Throwable failure;

    public Turn(Cast cast) {
        this.cast = cast;
    }

    /**
     * The actor gets its entity.
     *
     * @param saved its state from a checkpoint, or null if it is only now switched on
     */
    public Turn toBegin(Roster.Member member, byte @Nullable [] saved) {
        address = member.address();
        state = saved;
        return to(Purpose.BEGIN);
    }

    /** The entity reads the inbox, and acts. */
    public Turn toStep(long cycleUs) {
        nowUs = cycleUs;
        return to(Purpose.STEP);
    }

    /** The entity looks up its faults again, and does not step. */
    public Turn toReview() {
        return to(Purpose.REVIEW);
    }

    /** The entity writes its state, and does not step. */
    public Turn toSave() {
        return to(Purpose.SAVE);
    }

    /** The run is over: the entity gives up its totals, and its actor stops. */
    public Turn toFinish(long endUs) {
        nowUs = endUs;
        return to(Purpose.FINISH);
    }

    private Turn to(Purpose next) {
        purpose = next;
        totals = null;
        failure = null;
        over.setPlain(false);
        return this;
    }

    Probes probes() {
        return cast.probes();
    }

    public Inbox inbox() {
        return inbox;
    }

    /** Gathers what is sent, turn after turn, until it is cleared. */
    public Outbox outbox() {
        return outbox;
    }

    /** Gathers what is noted, likewise. */
    public List<Observation> observations() {
        return observations;
    }

    /** Nothing else of a turn that has been sent may be touched before this is true. */
    public boolean isOver() {
        return over.getAcquire();
    }

    /** When an entity next has work, should no frame come first; after a review or a restore, only work for its faults. */
    public long wakeUs() {
        return wakeUs;
    }

    /** What a turn to save has written. */
    public byte[] saved() {
        return requireNonNull(state);
    }

    /** Null unless the entity has retired. */
    public @Nullable Totals totals() {
        return totals;
    }

    /** What the entity threw. That ends the run; nothing restarts it. */
    public @Nullable Throwable failure() {
        return failure;
    }

    /** Returns the entity, if it has more turns to come. */
    @Nullable
    Entity play(@Nullable Entity entity) {
        try {
            return purpose == Purpose.BEGIN ? begin() : goOn(requireNonNull(entity, "its actor has no state"));
        } catch (RuntimeException | Error e) {
            failure = e;
            return null;
        } finally {
            over.setRelease(true);
        }
    }

    private Entity begin() {
        if (state == null) {
            return new Entity(cast.scenario(), cast.scenario().roster().get(address), cast.trace());
        }
        Entity restored = cast.codec().read(state, Entity.class);
        wakeUs = restored.reviewFaults();
        return restored;
    }

    private @Nullable Entity goOn(Entity entity) {
        if (purpose == Purpose.SAVE) {
            state = cast.codec().write(entity);
            return entity;
        }
        if (purpose == Purpose.REVIEW) {
            wakeUs = entity.reviewFaults();
            return entity;
        }
        wakeUs = purpose == Purpose.STEP ? entity.step(this, nowUs) : Role.RETIRED;
        if (wakeUs != Role.RETIRED) {
            return entity;
        }
        totals = entity.retire(this, nowUs);
        return null;
    }
}
