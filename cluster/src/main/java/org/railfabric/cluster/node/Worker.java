package org.railfabric.cluster.node;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.cycle.Assignment;
import org.railfabric.cluster.cycle.Cycle;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Usage;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;

/** A node's work: one epoch or one batch at a time, for whichever submitting command has asked for it. */
final class Worker {
    private record Job(String run, String title, Channel desk, Supplier<Scenario> scenario, Cycle.Running running) {}

    private final String name;
    private final byte[] secret;
    private final Consumer<String> log;
    private volatile @Nullable Engine engine;
    private volatile @Nullable Job job;
    private volatile @Nullable Shift shift;

    Worker(String name, byte[] secret, Consumer<String> log) {
        this.name = name;
        this.secret = secret;
        this.log = log;
    }

    /** Whatever ran on the engine before is lost, and its command is told. */
    synchronized void useEngine(@Nullable Engine next) {
        Job lost = job;
        abandon();
        if (lost != null) {
            lost.desk()
                    .send(new Note.Failed(
                            lost.running().assignment().epochNumber(), "it has left the cluster", false, ""));
        }
        Shift ended = shift;
        if (ended != null) {
            endShift();
            ended.desk.send(new Note.Failed(0, "it has left the cluster", false, ""));
        }
        engine = next;
    }

    /**
     * Greets a new connection, and returns what listens to it.
     *
     * @param build makes a scenario from its files
     */
    Channel.Listener receive(Channel desk, Function<Map<String, byte[]>, Scenario> build) {
        desk.send(status());
        return new Visit(desk, build);
    }

    Note.Status status() {
        Engine current = engine;
        Job working = job;
        Shift hired = shift;
        String title = hired == null ? "" : hired.hire.title();
        Assignment assignment = working == null ? null : working.running().assignment();
        return new Note.Status(
                name,
                current != null && current.isMember(),
                current == null ? List.of() : current.usableMembers(),
                working == null ? title : working.title(),
                assignment == null ? 0 : assignment.entities(),
                assignment == null ? 0 : assignment.simulatedUs(),
                Usage.ofThisProcess());
    }

    private synchronized void load(
            Note.Load load, String title, Channel desk, Function<Map<String, byte[]>, Scenario> build) {
        Epoch epoch = load.epoch();
        Job before = job;
        Engine current = engine;
        boolean sameRun = before != null && before.run().equals(epoch.run());
        if (current == null || current.hasStopped() || shift != null || (before != null && !sameRun)) {
            desk.send(new Note.Failed(epoch.number(), "it is not free to take part", false, ""));
            return;
        }
        abandon();
        Supplier<Scenario> scenario = before == null ? new Once<>(() -> build.apply(epoch.files())) : before.scenario();
        List<String> names = epoch.nodes().stream().map(NodeAddress::name).toList();
        job = new Job(
                epoch.run(),
                title,
                desk,
                scenario,
                current.run(new Assignment(load, names.indexOf(name), scenario, secret, desk, SpareDrivers.none())));
        log.accept("runs " + title + " from " + Words.clock(epoch.startUs()) + " with " + String.join(", ", names));
    }

    private synchronized void hire(Note.Hire hire, Channel desk) {
        Engine current = engine;
        Shift before = shift;
        if (current == null || job != null || (before != null && !before.hire.equals(hire))) {
            desk.send(new Note.Failed(0, "it is not free to take part", false, ""));
            return;
        }
        endShift();
        shift = new Shift(hire, desk, current);
        desk.send(new Note.Hired(current.threads()));
        log.accept("takes runs of " + hire.title() + ", " + current.threads() + " at a time");
    }

    private void endShift() {
        Shift ending = shift;
        if (ending != null) {
            ending.end();
            shift = null;
        }
    }

    private synchronized void endJobOf(Channel desk) {
        Shift hired = shift;
        if (hired != null && hired.desk.equals(desk)) {
            endShift();
            log.accept("is done with " + hired.hire.title());
        }
        Job working = job;
        if (working != null && working.desk().equals(desk)) {
            abandon();
            log.accept("is done with " + working.title());
        }
    }

    private void abandon() {
        Job working = job;
        if (working != null) {
            working.running().abandon();
            job = null;
        }
    }

    /** A large scenario takes seconds to build, which a recovery should not spend again. */
    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> maker;
        private @Nullable T made;

        Once(Supplier<T> maker) {
            this.maker = maker;
        }

        @Override
        public synchronized T get() {
            if (made == null) {
                made = maker.get();
            }
            return made;
        }
    }

    /** One connection from a submitting command, or from anyone who only wants the status. */
    private final class Visit implements Channel.Listener {
        private final Channel desk;
        private final Function<Map<String, byte[]>, Scenario> build;
        private Note.@Nullable Claim claim;

        Visit(Channel desk, Function<Map<String, byte[]>, Scenario> build) {
            this.desk = desk;
            this.build = build;
        }

        @Override
        public void receive(Note note) {
            Job working = job;
            Shift hired = shift;
            if (note instanceof Note.Claim newClaim) {
                claim = newClaim;
                pass(newClaim, working);
            } else if (note instanceof Note.Load load && claim != null) {
                load(load, claim.title(), desk, build);
            } else if (note instanceof Note.Hire hire && claim != null) {
                hire(hire, desk);
            } else if (note instanceof Note.Errand errand && hired != null && hired.desk.equals(desk)) {
                hired.begin(errand);
            } else if (note instanceof Note.Recall recall && hired != null && hired.desk.equals(desk)) {
                hired.recall(recall.id());
            } else if (note instanceof Note.Advance advance
                    && working != null
                    && working.desk().equals(desk)) {
                working.running().assignment().advance(advance);
            } else if (note instanceof Note.Halt halt
                    && working != null
                    && working.desk().equals(desk)) {
                working.running().assignment().halt(halt.epoch());
            }
        }

        /** A new singleton does not know who has the cluster, but the nodes that are working do. */
        private void pass(Note.Claim wanted, @Nullable Job working) {
            Engine current = engine;
            Shift hired = shift;
            desk.send(status());
            if (working != null && !working.run().equals(wanted.run())) {
                desk.send(new Note.Busy(working.title()));
            } else if (hired != null && !hired.hire.run().equals(wanted.run())) {
                desk.send(new Note.Busy(hired.hire.title()));
            } else if (current != null && !current.usableMembers().isEmpty()) {
                current.claim(wanted).thenAcceptAsync(desk::send);
            }
        }

        @Override
        public void closed(String reason) {
            endJobOf(desk);
            Engine current = engine;
            if (claim != null && current != null) {
                current.release(claim.run());
            }
        }
    }
}
