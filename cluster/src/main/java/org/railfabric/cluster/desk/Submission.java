package org.railfabric.cluster.desk;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.cycle.Shares;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.cluster.wire.StateCodec;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.result.PlatformFigures;
import org.railfabric.scenario.result.Summary;

/**
 * One run, as the submitting command sees it through. It claims the cluster twice a second; whenever the nodes that it
 * is granted are not those that it runs on, it loads a new epoch from the last checkpoint.
 */
public final class Submission {
    /**
     * What is to be run.
     *
     * @param title for others who want the cluster
     * @param allowMissing whether it may start on a majority of the nodes; it may always carry on with one
     * @param state from {@link RunObserver#checkpoint}, to resume
     */
    public record Order(
            Scenario scenario, String title, RunOptions options, boolean allowMissing, byte @Nullable [] state) {}

    private static final Duration CLAIM_PERIOD = Duration.ofMillis(500);
    private static final Duration EAGER_CLAIM_PERIOD = Duration.ofMillis(50);
    private static final Duration HALTING = Duration.ofSeconds(15);

    /** A paced run first plays this much unseen, with a checkpoint, so that cold code does not make its first cycles late. */
    private static final long REHEARSAL_US = 100 * Time.CYCLE_US;

    private final Order order;
    private final Nodes nodes;
    private final RunObserver observer;
    private final @Nullable Helm helm;
    private final Contacts contacts;
    private final Vigil vigil;
    private final Suspects suspects;
    private final StateCodec codec;
    private final Ledger ledger;
    private final WallClock clock;
    private final String run = UUID.randomUUID().toString();
    private final Timer sinceClaim = new Timer();
    private @Nullable Gathering running;
    private List<NodeAddress> granted = List.of();
    private int epochNumber;
    private boolean rehearsing;
    private @Nullable Timer halting;
    private @Nullable Summary summary;

    private Submission(Order order, Nodes nodes, Contacts contacts, RunObserver observer, @Nullable Helm helm) {
        this.helm = helm;
        this.order = order;
        this.nodes = nodes;
        this.observer = observer;
        this.contacts = contacts;
        this.vigil = new Vigil(nodes, contacts);
        this.suspects = new Suspects(nodes.addresses().size());
        this.codec = new StateCodec(order.scenario());
        this.ledger = order.state() == null ? new Ledger(order.scenario()) : codec.read(order.state(), Ledger.class);
        if (helm != null) {
            helm.resumeAt(ledger.writtenUs);
        }
        this.clock = new WallClock(ledger, order.options());
        this.rehearsing = helm == null
                && order.options().isPaced()
                && order.options().paceFromUs() < ledger.writtenUs + REHEARSAL_US;
    }

    /**
     * Runs to the end, or until the observer calls a halt.
     *
     * @return empty if it was halted when no nodes were there to sum it up
     * @throws PlatformFailure if the nodes cannot see it through
     */
    public static Optional<Summary> run(Order order, Nodes nodes, RunObserver observer) {
        return run(order, nodes, observer, null);
    }

    /** The same, at the pace of a helm if there is one. */
    public static Optional<Summary> run(Order order, Nodes nodes, RunObserver observer, @Nullable Helm helm) {
        try (Contacts contacts = new Contacts(nodes, order.scenario())) {
            return new Submission(order, nodes, contacts, observer, helm).follow();
        }
    }

    private Optional<Summary> follow() {
        while (summary == null) {
            if (!observer.reached(ledger.writtenUs) && !halt()) {
                return Optional.empty();
            }
            nodes.check(running == null && needsAll());
            if (running == null) {
                vigil.checkWaiting(needsAll());
            }
            if (sinceClaim.hasRun(running == null ? EAGER_CLAIM_PERIOD : CLAIM_PERIOD)) {
                claim();
            }
            Contacts.Mail mail = contacts.next(helm == null ? EAGER_CLAIM_PERIOD : steer(helm));
            if (mail != null) {
                read(mail.node(), mail.note());
            }
        }
        return Optional.of(summary);
    }

    /** Returns how long it can be left alone. */
    private Duration steer(Helm steering) {
        if (steering.serve()) {
            ledger.recording.reviewFaults();
        }
        if (steering.isPaused()) {
            clock.rest();
        }
        if (running == null) {
            return EAGER_CLAIM_PERIOD;
        }
        Note.Advance advance = steering.advance(epochNumber, ledger.writtenUs, halting != null);
        if (advance != null) {
            running.epoch().nodes().forEach(node -> contacts.send(node, advance));
        }
        return steering.rest(EAGER_CLAIM_PERIOD);
    }

    /** Returns whether there is hope of a last checkpoint. */
    private boolean halt() {
        if (running == null || rehearsing) {
            return false;
        }
        if (halting == null) {
            halting = new Timer();
            contacts.send(running.epoch().nodes().get(0), new Note.Halt(epochNumber));
        }
        return !halting.hasRun(HALTING);
    }

    private boolean needsAll() {
        return !order.allowMissing() && epochNumber == 0;
    }

    private void claim() {
        sinceClaim.restart();
        Note.Claim claim = new Note.Claim(run, order.title(), epochNumber, suspects.without(contacts.inTouch()));
        nodes.addresses().forEach(node -> contacts.send(node, claim));
        observer.platform(contacts.standing(), () -> figures(new TreeMap<>(), ledger.writtenUs));
    }

    private void read(NodeAddress node, @Nullable Note note) {
        if (note instanceof Note.Status) {
            // A node has just been reached, and a short run should not wait for the next claim.
            claim();
        } else if (note instanceof Note.Busy busy) {
            vigil.busy(busy.title());
        } else if (note instanceof Note.Granted grant && grant.epoch() == epochNumber) {
            consider(grant.nodes().stream()
                    .flatMap(name -> nodes.addresses().stream()
                            .filter(each -> each.name().equals(name)))
                    .toList());
        } else if (running != null && running.epoch().nodes().contains(node)) {
            if (note == null) {
                lose(contacts.standingOf(node).describe());
            } else {
                gather(running, node, note);
            }
        }
    }

    /** A node in a minority grants nothing, and that is no reason to stop: the majority's word, or a failure, will come. */
    private void consider(List<NodeAddress> offered) {
        if (offered.isEmpty() || !contacts.inTouch().containsAll(offered)) {
            return;
        }
        granted = offered;
        if (running != null) {
            running.epoch().nodes().stream()
                    .filter(node -> !offered.contains(node))
                    .findFirst()
                    .ifPresent(node -> lose("node " + node + " has dropped out of the cluster"));
        } else if (!vigil.isBusy()
                && (!needsAll() || offered.size() == nodes.addresses().size())) {
            load(offered);
        }
    }

    private void gather(Gathering gathering, NodeAddress node, Note note) {
        if (note instanceof Note.Failed failed && failed.epoch() == epochNumber) {
            String reason =
                    nodes.addresses().size() == 1 ? failed.reason() : "on node " + node + ", " + failed.reason();
            if (failed.fatal()
                    || nodes.addresses().size() == 1
                    || (!vigil.isUnderWay()
                            && contacts.inTouch().containsAll(gathering.epoch().nodes()))) {
                throw new PlatformFailure(reason, null);
            }
            suspects.add(failed.suspect(), gathering.epoch().nodes());
            lose(reason);
        } else if (note instanceof Note.Progress progress && progress.epoch() == epochNumber && !rehearsing) {
            ledger.effort.addAll(progress.effort());
            gathering.add(node, progress);
            advance(gathering);
        } else if (note instanceof Note.Saved part && part.epoch() == epochNumber && !rehearsing) {
            gathering.add(part);
            advance(gathering);
        } else if (note instanceof Note.Finished finished && finished.epoch() == epochNumber) {
            Optional.ofNullable(gathering.add(finished))
                    .ifPresent(totals -> finish(gathering, finished.endUs(), totals));
        }
    }

    private void advance(Gathering gathering) {
        long completeUs = gathering.completeUs();
        if (completeUs > ledger.writtenUs) {
            gathering.release(completeUs, this::record);
            ledger.recording.addFaultEventsUpTo(completeUs - 1, observer::observe);
            if (helm != null) {
                helm.seen(ledger.writtenUs, completeUs, ledger.effort);
            }
            ledger.writtenUs = completeUs;
            vigil.progressed();
            suspects.cleared(gathering.epoch().nodes());
            clock.advanced();
        }
        for (Checkpoint whole; gathering.equals(running) && (whole = gathering.takeCheckpoint()) != null; ) {
            keep(whole, gathering.epoch());
        }
    }

    private void record(Observation observation) {
        ledger.recording.add(observation, observer::observe);
    }

    private void keep(Checkpoint checkpoint, Epoch epoch) {
        ledger.checkpoint = checkpoint;
        clock.updateLedger();
        Timer writing = new Timer();
        observer.checkpoint(checkpoint.timeUs(), () -> codec.writeInPlace(ledger));
        ledger.effort.addCheckpoint(writing.elapsedNs());
        if (halting == null
                && granted.size() > epoch.nodes().size()
                && contacts.inTouch().containsAll(granted)) {
            List<String> newcomers = granted.stream()
                    .filter(node -> !epoch.nodes().contains(node))
                    .map(NodeAddress::name)
                    .toList();
            observer.notice("taking in " + String.join(", ", newcomers) + " at " + Words.clock(checkpoint.timeUs()));
            clock.stalled();
            load(granted);
        }
    }

    private void finish(Gathering gathering, long endUs, Totals totals) {
        if (rehearsing) {
            rehearsing = false;
            load(gathering.epoch().nodes());
            return;
        }
        gathering.release(Time.NEVER, this::record);
        clock.updateLedger();
        List<NodeAddress> last = gathering.epoch().nodes();
        SortedMap<String, Integer> entities = new TreeMap<>();
        last.forEach(node -> entities.put(node.name(), 0));
        Arrays.stream(Shares.among(last.size(), order.scenario()))
                .forEach(node -> entities.merge(last.get(node).name(), 1, Integer::sum));
        summary = ledger.recording.finish(endUs, totals, figures(entities, endUs), observer::observe);
    }

    private PlatformFigures figures(SortedMap<String, Integer> entities, long throughUs) {
        return ledger.effort.figures(ledger.wallNs, entities, ledger.recoveries, throughUs / Time.CYCLE_US);
    }

    private void lose(String reason) {
        running = null;
        granted = List.of();
        // Answers to earlier claims may still name a suspect.
        epochNumber++;
        ledger.recoveries++;
        clock.stalled();
        vigil.lost(reason);
        observer.notice(reason + "; going back to the checkpoint at " + Words.clock(ledger.checkpoint.timeUs()));
    }

    private void load(List<NodeAddress> members) {
        epochNumber++;
        Checkpoint from = ledger.checkpoint;
        RunOptions options = order.options().steered(helm != null);
        if (helm != null) {
            helm.beginEpoch();
        }
        Epoch epoch = rehearsing
                ? new Epoch(
                        run,
                        epochNumber,
                        members,
                        order.scenario().files(),
                        options.unpaced(),
                        from.timeUs(),
                        from.timeUs() + REHEARSAL_US,
                        -1)
                : new Epoch(
                        run,
                        epochNumber,
                        members,
                        order.scenario().files(),
                        options,
                        from.timeUs(),
                        ledger.writtenUs,
                        clock.begin());
        running = new Gathering(epoch, from);
        int[] nodeOf = Shares.among(members.size(), order.scenario());
        for (NodeAddress node : members) {
            int index = members.indexOf(node);
            contacts.send(
                    node,
                    new Note.Load(
                            epoch,
                            from.entities().stream()
                                    .filter(entity -> nodeOf[entity.address()] == index)
                                    .toList()));
        }
        if (rehearsing) {
            contacts.send(members.get(0), new Note.Halt(epochNumber));
        }
    }
}
