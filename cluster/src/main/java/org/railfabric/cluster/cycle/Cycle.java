package org.railfabric.cluster.cycle;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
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
import org.railfabric.actors.Probes;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.fabric.EpochLost;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.cluster.wire.StateCodec;
import org.railfabric.scenario.Scenario;

/** The actor that drives one epoch on one node. It blocks while a stretch is played, so it has a dispatcher of its own. */
public final class Cycle extends AbstractBehavior<Cycle.Command> {
    /** Only this class sends them. */
    public sealed interface Command {}

    private record Found(EntityActor.Located located) implements Command {}

    private record StillLocating(long found) implements Command {}

    private enum Signal implements Command {
        PLAY,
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

    private record Parts(Stage stage, Entrances entrances, Rounds rounds) {}

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Assignment assignment;
    private final Placement placement;
    private final ActorRef<Command> self;
    private final Crew crew;
    private Rounds.Next next = Rounds.Next.PLAY_ON;
    private @Nullable Parts parts;
    private @Nullable Cancellable nextCheck;

    private Cycle(ActorContext<Command> context, Assignment assignment, Placement placement, Crew crew) {
        super(context);
        this.assignment = assignment;
        this.placement = placement;
        this.crew = crew;
        this.self = context.getSelf();
    }

    public static Running start(
            ActorSystem<?> system, Props dispatcher, Assignment assignment, Placement placement, Crew crew) {
        ActorRef<Command> actor = system.systemActorOf(
                Behaviors.setup(context -> new Cycle(context, assignment, placement, crew)),
                "cycle-" + UUID.randomUUID(),
                dispatcher);
        actor.tell(Signal.PLAY);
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
        if (command instanceof StillLocating check) {
            if (next == Rounds.Next.AWAIT_ACTORS && parts.entrances().found() == check.found()) {
                throw new EpochLost("sharding has started no entity for " + PATIENCE.toSeconds() + " s");
            }
            nextCheck = getContext()
                    .scheduleOnce(
                            PATIENCE,
                            self,
                            new StillLocating(
                                    next == Rounds.Next.AWAIT_ACTORS
                                            ? parts.entrances().found()
                                            : -1));
        } else if (command instanceof Found found) {
            parts.entrances().admit(found.located(), parts.stage());
            if (next == Rounds.Next.AWAIT_ACTORS) {
                play(parts.rounds());
            }
        } else {
            play(parts.rounds());
        }
        return next != Rounds.Next.STOP;
    }

    private void play(Rounds rounds) {
        crew.enlistWhile(() -> next = rounds.play());
        if (next == Rounds.Next.PLAY_ON) {
            self.tell(Signal.PLAY);
        }
    }

    private Parts prepare() {
        Scenario scenario = assignment.scenario.get();
        RunOptions options = assignment.epoch.options();
        Cast cast =
                new Cast(scenario, options.trace(), new Probes(scenario, options.watch()), new StateCodec(scenario));
        int[] nodeOf = Shares.among(assignment.epoch.nodes().size(), scenario);

        Entrances entrances = new Entrances(
                assignment,
                cast,
                nodeOf,
                placement,
                getContext().messageAdapter(EntityActor.Located.class, Found::new),
                self);
        nextCheck = getContext().scheduleOnce(PATIENCE, self, new StillLocating(-1));
        Stage stage = new Stage(assignment, cast, crew, nodeOf);
        return new Parts(stage, entrances, new Rounds(assignment, cast, stage, entrances, crew));
    }

    private Behavior<Command> release() {
        if (nextCheck != null) {
            // Until it is due, the timer would keep the whole scenario in memory.
            nextCheck.cancel();
        }
        if (parts != null) {
            parts.stage().close();
        }
        assignment.over.complete(true);
        return Behaviors.same();
    }
}
