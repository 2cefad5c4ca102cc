package org.railfabric.cluster;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.agrona.CloseHelper;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Turn;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.result.Recording;
import org.railfabric.scenario.result.Summary;

/**
 * Drives one run on one node: wakes the entities that start, gives each phase's entities their turns, and carries what
 * they send. It is an actor on the entities' dispatcher, so that a phase's end wakes no other thread.
 */
final class Cycle extends AbstractBehavior<Cycle.Command> implements Turn.Barrier {
    /** One run, and where its result goes. */
    record Order(long run, Scenario scenario, boolean trace, RunObserver observer, CompletableFuture<Summary> result) {}

    sealed interface Command {}

    private record Found(EntityActor.Located located) implements Command {}

    private record Failed(PlatformFailure failure) implements Command {}

    private enum Signal implements Command {
        START,
        TURNS_TAKEN
    }

    /** Sharding buffers what it cannot deliver yet, and drops what does not fit. */
    private static final int MAX_LOCATING = 2000;

    private final Order order;
    private final Placement placement;
    private final Stage stage;
    private final Fabric fabric;
    private final Recording recording;
    private final Stopwatch stopwatch = new Stopwatch();
    private final Deque<Roster.Member> unstarted;
    private final ActorRef<Command> self;
    private final ActorRef<EntityActor.Located> finder;
    private final AtomicInteger turnsOut = new AtomicInteger();
    private int locating;
    private long nowUs;
    private Phase phase = Phase.CONTROL;
    private boolean finishing;

    private Cycle(ActorContext<Command> context, Order order, Placement placement, AeronDriver aeron) {
        super(context);
        this.order = order;
        this.placement = placement;
        this.stage = new Stage(order.scenario().roster().size());
        this.fabric = new Fabric(aeron, stage);
        this.recording = new Recording(order.scenario(), order.observer()::observe);
        this.unstarted = order.scenario().roster().all().stream()
                .sorted(Comparator.comparingLong(Roster.Member::startUs))
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.self = context.getSelf();
        this.finder = context.messageAdapter(EntityActor.Located.class, Found::new);
        self.tell(Signal.START);
    }

    static Behavior<Command> create(Order order, Placement placement, AeronDriver aeron) {
        return Behaviors.setup(context -> {
            try {
                return new Cycle(context, order, placement, aeron);
            } catch (RuntimeException | Error e) {
                order.result().completeExceptionally(e);
                return Behaviors.stopped();
            }
        });
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder().onAnyMessage(this::guarded).build();
    }

    private Behavior<Command> guarded(Command command) {
        Throwable failure = null;
        Summary summary = null;
        try {
            summary = handle(command);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        if (summary == null && failure == null) {
            return Behaviors.same();
        }
        // The driver is for one thread at a time, so let go of it before anyone learns that the run is over.
        CloseHelper.quietClose(fabric);
        if (failure == null) {
            order.result().complete(summary);
        } else {
            stage.dismissAll();
            order.result().completeExceptionally(failure);
        }
        return Behaviors.stopped();
    }

    /** Returns the summary once the run is over. */
    private @Nullable Summary handle(Command command) {
        if (command instanceof Failed failed) {
            throw failed.failure();
        }
        if (command instanceof Found found) {
            begin(found.located());
        }
        if (command != Signal.TURNS_TAKEN) {
            beginCycle();
            return null;
        }
        stage.collect(fabric, recording);
        if (finishing) {
            return recording.finish(
                    nowUs, stage.totals(), stopwatch.figures(stage.everEntered(), fabric.bytesCarried()));
        }
        fabric.endPhase();
        if (phase == Phase.CONTROL) {
            beginPhase(Phase.RELAY);
        } else {
            endCycle();
        }
        return null;
    }

    private void begin(EntityActor.Located located) {
        Roster.Member member = order.scenario().roster().get(located.address());
        located.actor().tell(new EntityActor.Begin(order.scenario(), member, order.trace(), this));
        stage.enter(member, located.actor(), new Turn(member, this));
        locating--;
    }

    /** Waits, by returning, until every entity that starts in this cycle has an actor. */
    private void beginCycle() {
        while (locating < MAX_LOCATING
                && !unstarted.isEmpty()
                && unstarted.getFirst().startUs() <= nowUs) {
            placement.locate(order.run(), unstarted.removeFirst(), finder);
            locating++;
        }
        if (locating == 0) {
            beginPhase(Phase.CONTROL);
        }
    }

    private void beginPhase(Phase next) {
        phase = next;
        expect(stage.pickDue(phase, nowUs));
        stage.step(nowUs);
        arrive();
    }

    private void endCycle() {
        nowUs += Time.CYCLE_US;
        stopwatch.lap();
        if (order.observer().reached(nowUs) && nowUs < order.scenario().durationUs()) {
            beginCycle();
        } else {
            finishing = true;
            expect(stage.pickAll());
            stage.finish(nowUs);
            arrive();
        }
    }

    /** The cycle counts itself in, so that a phase with no turns ends like any other. */
    private void expect(int turns) {
        turnsOut.set(turns + 1);
    }

    @Override
    public void arrive() {
        if (turnsOut.decrementAndGet() == 0) {
            self.tell(Signal.TURNS_TAKEN);
        }
    }

    @Override
    public void fail(String entity, Throwable cause) {
        self.tell(new Failed(new PlatformFailure(entity + " failed: " + cause, cause)));
    }
}
