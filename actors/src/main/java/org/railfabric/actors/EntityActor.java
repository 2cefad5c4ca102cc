package org.railfabric.actors;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.sharding.typed.javadsl.EntityTypeKey;
import org.jspecify.annotations.Nullable;

/**
 * The actor of one train, zone controller, access point, station subsystem, ATS module or monitor. All share a type
 * key, because a shard holds one type, and neighbours of different kinds should share a shard.
 */
public final class EntityActor extends ExtensibleBehavior<EntityActor.Command> {
    public static final EntityTypeKey<Command> KEY = EntityTypeKey.create(Command.class, "entity");

    /** {@link Locate} comes through sharding; the rest come straight from the cycle of the actor's own node. */
    public sealed interface Command permits Locate, Turn, Dismiss {}

    /** The actor stops when {@code cycle} does, should its run fail or be rolled back. */
    public record Locate(int address, ActorRef<Located> replyTo, ActorRef<?> cycle) implements Command {}

    public record Located(int address, ActorRef<Command> actor) {}

    /** Nothing more is wanted. */
    public record Dismiss() implements Command {}

    private final ActorContext<Command> context;

    private @Nullable Entity entity;

    private EntityActor(ActorContext<Command> context) {
        this.context = context;
    }

    public static Behavior<Command> create() {
        return Behaviors.setup(EntityActor::new);
    }

    /** Not built from handlers, as each actor would then have its own chain of them to walk at every turn. */
    @Override
    public Behavior<Command> receive(TypedActorContext<Command> unused, Command command) {
        if (command instanceof Turn turn) {
            return onTurn(turn);
        } else if (command instanceof Locate locate) {
            return onLocate(locate);
        }
        return Behaviors.stopped();
    }

    @Override
    public Behavior<Command> receiveSignal(TypedActorContext<Command> unused, Signal signal) {
        return Behaviors.unhandled();
    }

    private Behavior<Command> onLocate(Locate locate) {
        context.watchWith(locate.cycle(), new Dismiss());
        locate.replyTo().tell(new Located(locate.address(), context.getSelf()));
        return Behaviors.same();
    }

    private Behavior<Command> onTurn(Turn turn) {
        Entity playing = turn.play(entity);
        if (entity == null) {
            entity = playing;
        }
        return playing == null ? Behaviors.stopped() : Behaviors.same();
    }
}
