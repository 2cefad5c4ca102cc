package org.railfabric.actors;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.sharding.typed.javadsl.EntityTypeKey;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Roster;

/**
 * The actor of one train, zone controller, access point, station subsystem, ATS module or monitor. All share a type
 * key, because a shard holds one type, and neighbours of different kinds should share a shard.
 */
public final class EntityActor extends AbstractBehavior<EntityActor.Command> {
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

    private @Nullable Entity entity;

    private EntityActor(ActorContext<Command> context) {
        super(context);
        // A cycle that is given up between locating an actor and hearing from it cannot dismiss it.
        context.setReceiveTimeout(Duration.ofMinutes(5), new Dismiss());
    }

    public static Behavior<Command> create() {
        return Behaviors.setup(EntityActor::new);
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Turn.class, turn -> turn.play(entity) ? Behaviors.same() : Behaviors.stopped())
                .onMessage(Locate.class, this::onLocate)
                .onMessage(Begin.class, this::onBegin)
                .onMessage(Dismiss.class, dismiss -> Behaviors.stopped())
                .build();
    }

    private Behavior<Command> onLocate(Locate locate) {
        locate.replyTo().tell(new Located(locate.address(), getContext().getSelf()));
        return Behaviors.same();
    }

    private Behavior<Command> onBegin(Begin begin) {
        getContext().cancelReceiveTimeout();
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
