package org.railfabric.cluster.cycle;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.Cast;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Turn;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.fabric.EpochLost;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.StateCodec;
import org.railfabric.scenario.Scenario;

/**
 * The actor that drives one epoch on one node. It shares the entities' dispatcher, so that the end of a phase wakes no
 * other thread; it blocks only for other nodes and for the clock, when no entity has anything to do.
 */
public final class Cycle extends AbstractBehavior<Cycle.Command> implements Turn.Barrier {
    /** Only this class sends them. */
    public sealed interface Command {}

    private record Found(EntityActor.Located located) implements Command {}

    private record StillLocating(long found) implements Command {}

    private record EntityFailed(PlatformFailure failure) implements Command {}

    private enum Signal implements Command {
        START,
        TURNS_TAKEN,
        ABANDON
    }

    /** An epoch that has been set going. */
    public record Running(Assignment assignment, ActorRef<Command> actor) {
        /** Returns when it has let go of its port, or has had long enough to. */
        public void abandon() {
            assignment.abandoned = true;
            actor.tell(Signal.ABANDON);
            assignment
                    .over
                    .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
        }
    }

    private record Parts(Stage stage, Entrances entrances, Fabric fabric, Rounds rounds) {}

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Assignment assignment;
    private final Placement placement;
    private final ActorRef<Command> self;
    private final AtomicInteger turnsOut = new AtomicInteger();
    private @Nullable Parts parts;
    private @Nullable Cancellable nextCheck;

    private Cycle(ActorContext<Command> context, Assignment assignment, Placement placement) {
        super(context);
        this.assignment = assignment;
        this.placement = placement;
        this.self = context.getSelf();
    }

    public static Running start(ActorSystem<?> system, Props dispatcher, Assignment assignment, Placement placement) {
        ActorRef<Command> actor = system.systemActorOf(
                Behaviors.setup(context -> new Cycle(context, assignment, placement)),
                "cycle-" + UUID.randomUUID(),
                dispatcher);
        actor.tell(Signal.START);
        return new Running(assignment, actor);
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onAnyMessage(this::guarded)
                .onSignal(PostStop.class, stop -> release())
                .build();
    }

    private Behavior<Command> guarded(Command command) {
        try {
            return !assignment.abandoned && handle(command) ? Behaviors.same() : Behaviors.stopped();
        } catch (RuntimeException | Error e) {
            if (!assignment.abandoned) {
                assignment.desk.send(failure(e));
            }
            return Behaviors.stopped();
        }
    }

    /** A lack of ports, room or memory is this machine's alone. A fault in the code would come again anywhere. */
    private Note.Failed failure(Throwable cause) {
        int epoch = assignment.epoch.number();
        if (cause instanceof EpochLost lost) {
            return new Note.Failed(epoch, String.valueOf(lost.getMessage()), false, lost.suspect());
        }
        String reason =
                cause instanceof PlatformFailure ? String.valueOf(cause.getMessage()) : PlatformFailure.describe(cause);
        boolean local =
                parts == null || cause instanceof OutOfMemoryError || cause.getCause() instanceof OutOfMemoryError;
        return new Note.Failed(
                epoch,
                reason,
                !local,
                assignment.epoch.nodes().get(assignment.self).name());
    }

    /** Returns whether the epoch goes on. */
    private boolean handle(Command command) {
        if (parts == null) {
            parts = prepare();
        }
        if (command == Signal.TURNS_TAKEN) {
            if (!parts.rounds().turnsTaken()) {
                return false;
            }
        } else if (command instanceof EntityFailed failed) {
            throw failed.failure();
        } else if (command instanceof StillLocating check) {
            if (parts.entrances().isStuckAt(check.found())) {
                throw new EpochLost("sharding has started no entity for " + PATIENCE.toSeconds() + " s");
            }
            nextCheck = getContext()
                    .scheduleOnce(
                            PATIENCE, self, new StillLocating(parts.entrances().found()));
        } else {
            if (command instanceof Found found) {
                parts.entrances().admit(found.located(), parts.stage(), this);
            }
            parts.rounds().beginCycle();
        }
        return true;
    }

    private Parts prepare() {
        Scenario scenario = assignment.scenario.get();
        Cast cast = new Cast(scenario, assignment.epoch.options().trace(), new StateCodec(scenario));
        int[] nodeOf = Shares.among(assignment.epoch.nodes().size(), scenario);
        Stage stage = new Stage(nodeOf);
        Entrances entrances = new Entrances(
                assignment,
                cast,
                nodeOf,
                placement,
                getContext().messageAdapter(EntityActor.Located.class, Found::new));
        nextCheck = getContext().scheduleOnce(PATIENCE, self, new StillLocating(-1));
        Fabric fabric = new Fabric(
                assignment.epoch,
                assignment.self,
                assignment.secret,
                stage,
                () -> assignment.abandoned,
                assignment.spares);
        return new Parts(
                stage, entrances, fabric, new Rounds(assignment, cast, stage, entrances, fabric, this::expect));
    }

    private void expect(int turns) {
        turnsOut.set(turns);
        if (turns == 0) {
            self.tell(Signal.TURNS_TAKEN);
        }
    }

    @Override
    public void arrive() {
        if (turnsOut.decrementAndGet() == 0) {
            self.tell(Signal.TURNS_TAKEN);
        }
    }

    @Override
    public void fail(String entity, Throwable cause) {
        self.tell(new EntityFailed(new PlatformFailure(entity + " failed: " + PlatformFailure.describe(cause), cause)));
    }

    private Behavior<Command> release() {
        if (nextCheck != null) {
            // Until it is due, the timer would keep the whole scenario in memory.
            nextCheck.cancel();
        }
        if (parts != null) {
            parts.stage().dismissAll();
            parts.fabric().close();
        }
        assignment.over.complete(true);
        return Behaviors.same();
    }
}
