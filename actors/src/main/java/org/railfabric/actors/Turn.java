package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;

/**
 * An entity's go in a phase. The cycle keeps one for each local entity and sends it again and again, as a baton: from
 * sending until the barrier is told, it and its inbox belong to the actor; at all other times, to the cycle.
 */
public final class Turn implements EntityActor.Command {
    /** Told, on the actor's thread, as each turn ends. */
    public interface Barrier {
        void arrive();

        void fail(String entity, Throwable cause);
    }

    /**
     * What came of a turn. The outbox and the list are good until the next.
     *
     * @param totals only from an entity that has retired
     */
    public record Result(
            Outbox outbox,
            List<Observation> observations,
            long wakeUs,
            @Nullable Totals totals) {}

    private final Roster.Member member;
    private final Barrier barrier;
    private final Inbox inbox = new Inbox();
    private long nowUs;
    private boolean last;
    private Cast.@Nullable Codec saveWith;
    private byte @Nullable [] saved;
    private @Nullable Result result;

    public Turn(Roster.Member member, Barrier barrier) {
        this.member = member;
        this.barrier = barrier;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Turn toStep(long cycleUs) {
        nowUs = cycleUs;
        return this;
    }

    /** The run is over: the entity gives up its totals, and its actor stops. */
    public Turn toFinish(long endUs) {
        last = true;
        return toStep(endUs);
    }

    /** The entity writes its state, and does not step. */
    public Turn toSave(Cast.Codec codec) {
        saveWith = codec;
        return this;
    }

    /** What a turn to save has written. It is given out once. */
    public byte[] takeSaved() {
        byte[] state = requireNonNull(saved);
        saved = null;
        saveWith = null;
        return state;
    }

    public Result result() {
        return requireNonNull(result);
    }

    /** Returns whether the entity has more turns to come. Whatever it throws ends the run; nothing restarts it. */
    boolean play(@Nullable Entity entity) {
        boolean more = true;
        try {
            requireNonNull(entity, "its actor has no state");
            if (saveWith != null) {
                saved = entity.save(saveWith);
            } else {
                result = last ? entity.finish(nowUs) : entity.step(nowUs, inbox);
                more = result.totals() == null;
            }
        } catch (RuntimeException | Error e) {
            barrier.fail(member.name(), e);
            return false;
        }
        barrier.arrive();
        return more;
    }
}
