package org.railfabric.actors;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.sharding.typed.javadsl.EntityTypeKey;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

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

    public record Begin(Scenario scenario, Roster.Member member, boolean trace, Turn.Barrier barrier)
            implements Command {}

    /** The run has failed, and nothing more is wanted. */
    public record Dismiss() implements Command {}

    private @Nullable Entity entity;

    private EntityActor(ActorContext<Command> context) {
        super(context);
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
        try {
            entity = new Entity(begin.scenario(), begin.member(), begin.trace());
        } catch (RuntimeException | Error e) {
            begin.barrier().fail(begin.member().name(), e);
        }
        return Behaviors.same();
    }
}
