package org.railfabric.cluster.node;

import java.time.Duration;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.Note;

/**
 * The cluster singleton. It lets one run at a time have the cluster, and says which nodes that run may use; its own
 * leads. Claims come again and again, so a successor needs none of its state.
 */
final class Conductor extends AbstractBehavior<Conductor.Command> {
    /** What passes between nodes, through Kryo. */
    interface Message {}

    sealed interface Command extends Message {}

    record Ask(Note.Claim claim, String replyTo) implements Command {}

    record Release(String run) implements Command {}

    record Answer(Note note) implements Message {}

    /** A run whose command has gone without a word loses the cluster after this. */
    private static final Duration LEASE = Duration.ofSeconds(10);

    private final int quorum;
    private final Timer sinceClaim = new Timer();
    private Note.@Nullable Claim holder;

    private Conductor(ActorContext<Command> context, int quorum) {
        super(context);
        this.quorum = quorum;
    }

    static Behavior<Command> create(int quorum) {
        return Behaviors.setup(context -> new Conductor(context, quorum));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Ask.class, this::onAsk)
                .onMessage(Release.class, this::onRelease)
                .build();
    }

    private Behavior<Command> onAsk(Ask ask) {
        ActorRef<Answer> replyTo =
                ActorRefResolver.get(getContext().getSystem()).resolveActorRef(ask.replyTo());
        replyTo.tell(new Answer(decide(ask.claim())));
        return this;
    }

    private Note decide(Note.Claim claim) {
        if (holder != null && !holder.run().equals(claim.run()) && !sinceClaim.hasRun(LEASE)) {
            return new Note.Busy(holder.title());
        }
        holder = claim;
        sinceClaim.restart();
        List<String> nodes = Engine.usableMembers(getContext().getSystem()).stream()
                .filter(claim.inTouch()::contains)
                .toList();
        return new Note.Granted(claim.epoch(), nodes.size() >= quorum ? nodes : List.of());
    }

    private Behavior<Command> onRelease(Release release) {
        if (holder != null && holder.run().equals(release.run())) {
            holder = null;
        }
        return this;
    }
}
