package org.railfabric.actors;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.sharding.typed.javadsl.EntityTypeKey;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Roster;

/**
 * The actor of one train, zone controller, access point, station subsystem, ATS module or monitor. All share a type
 * key, because a shard holds one type, and neighbours of different kinds should share a shard.
 */
public final class EntityActor extends ExtensibleBehavior<EntityActor.Command> {
    public static final EntityTypeKey<Command> KEY = EntityTypeKey.create(Command.class, "entity");

    /** {@link Locate} comes through sharding; the rest come straight from the cycle of the actor's own node. */
    public sealed interface Command permits Locate, Begin, Turn, Dismiss {}

    public record Locate(int address, ActorRef<Located> replyTo) implements Command {}

    public record Located(int address, ActorRef<Command> actor) {}

    /**
     * Gives the actor its entity.
     *
     * @param saved its state from a checkpoint, or null if it is only now switched on
     */
    public record Begin(Cast cast, Roster.Member member, byte @Nullable [] saved, Turn.Barrier barrier)
            implements Command {}

    /** The run has failed or been rolled back, and nothing more is wanted. */
    public record Dismiss() implements Command {}

    private final ActorContext<Command> context;
    private @Nullable Entity entity;

    private EntityActor(ActorContext<Command> context) {
        this.context = context;
        // A cycle that is given up between locating an actor and hearing from it cannot dismiss it.
        context.setReceiveTimeout(Duration.ofMinutes(5), new Dismiss());
    }

    public static Behavior<Command> create() {
        return Behaviors.setup(EntityActor::new);
    }

    /** Not built from handlers, as each actor would then have its own chain of them to walk at every turn. */
    @Override
    public Behavior<Command> receive(TypedActorContext<Command> unused, Command command) {
        if (command instanceof Turn turn) {
            return turn.play(entity) ? Behaviors.same() : Behaviors.stopped();
        } else if (command instanceof Locate locate) {
            return onLocate(locate);
        } else if (command instanceof Begin begin) {
            return onBegin(begin);
        }
        return Behaviors.stopped();
    }

    @Override
    public Behavior<Command> receiveSignal(TypedActorContext<Command> unused, Signal signal) {
        return Behaviors.unhandled();
    }

    private Behavior<Command> onLocate(Locate locate) {
        locate.replyTo().tell(new Located(locate.address(), context.getSelf()));
        return Behaviors.same();
    }

    private Behavior<Command> onBegin(Begin begin) {
        context.cancelReceiveTimeout();
        try {
            Cast cast = begin.cast();
            byte[] saved = begin.saved();
            entity = saved == null
                    ? new Entity(cast.scenario(), begin.member(), cast.trace())
                    : cast.codec().read(saved, Entity.class);
        } catch (RuntimeException | Error e) {
            begin.barrier().fail(begin.member().name(), e);
        }
        return Behaviors.same();
    }
}
