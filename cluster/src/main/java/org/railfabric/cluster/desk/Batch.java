package org.railfabric.cluster.desk;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.Scenario;

/**
 * Many runs under one claim on the cluster. Each goes whole to a node with a free seat, and is done again elsewhere if
 * that node is lost.
 */
public final class Batch implements AutoCloseable {
    private static final Duration CLAIM_PERIOD = Duration.ofMillis(500);
    private static final Duration EAGER_CLAIM_PERIOD = Duration.ofMillis(50);

    /** How long a node that could not do a run gets no other. */
    private static final Duration BENCH = Duration.ofSeconds(15);

    private final Nodes nodes;
    private final Note.Hire hire;
    private final Consumer<String> notice;
    private final Contacts contacts;
    private final Vigil vigil;
    private final Rota rota;
    private final Set<NodeAddress> asked = new HashSet<>();
    private final Map<NodeAddress, Timer> benched = new HashMap<>();
    private boolean needsAll;
    private volatile boolean closed;

    private Batch(Nodes nodes, Scenario base, String title, boolean allowMissing, Consumer<String> notice) {
        this.nodes = nodes;
        this.hire = new Note.Hire(UUID.randomUUID().toString(), title);
        this.notice = notice;
        this.needsAll = !allowMissing;
        this.contacts = new Contacts(nodes, base);
        this.vigil = new Vigil(nodes, contacts);
        this.rota = new Rota(contacts::send);
    }

    /**
     * Begins to claim the nodes, and returns at once.
     *
     * @param base what the runs are variants of
     * @param title for others who want the cluster
     * @param notice takes what happens to the platform, in words, on a thread of the batch's own
     */
    public static Batch on(Nodes nodes, Scenario base, String title, boolean allowMissing, Consumer<String> notice) {
        Batch batch = new Batch(nodes, base, title, allowMissing, notice);
        Threads.start("batch", batch::follow);
        return batch;
    }

    /** How many runs the nodes can work on at once, as of now. */
    public int seats() {
        return rota.seats();
    }

    /**
     * Waits for a seat and for the run. Any number of threads may; interrupting one recalls its run.
     *
     * @param files as {@link Scenario#files}
     * @param eventTypes those to bring back whole
     * @throws PlatformFailure if the nodes cannot see the batch through
     */
    public RunReport run(Map<String, byte[]> files, List<EventType> eventTypes) {
        Rota.Job job = new Rota.Job(files, List.copyOf(eventTypes));
        rota.add(job);
        try {
            return job.report.get();
        } catch (InterruptedException e) {
            rota.recall(job);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new PlatformFailure(
                    e.getCause() instanceof PlatformFailure cause
                            ? String.valueOf(cause.getMessage())
                            : PlatformFailure.describe(e),
                    e);
        }
    }

    private void follow() {
        Timer sinceClaim = new Timer();
        try {
            while (!closed) {
                boolean idle = rota.nodes().isEmpty();
                nodes.check(needsAll);
                if (idle) {
                    vigil.checkWaiting(needsAll);
                }
                if (sinceClaim.hasRun(idle ? EAGER_CLAIM_PERIOD : CLAIM_PERIOD)) {
                    sinceClaim.restart();
                    claim();
                }
                Contacts.Mail mail = contacts.next(EAGER_CLAIM_PERIOD);
                if (mail != null && !closed) {
                    read(mail.node(), mail.note());
                }
            }
        } catch (PlatformFailure e) {
            rota.fail(e);
        } catch (RuntimeException | Error e) {
            rota.fail(new PlatformFailure(PlatformFailure.describe(e), e));
        }
    }

    private void claim() {
        List<String> inTouch =
                contacts.inTouch().stream().map(NodeAddress::name).toList();
        nodes.addresses().forEach(node -> contacts.send(node, new Note.Claim(hire.run(), hire.title(), 0, inTouch)));
    }

    private void read(NodeAddress node, @Nullable Note note) {
        if (note == null) {
            lose(node, contacts.standingOf(node).describe());
        } else if (note instanceof Note.Busy busy) {
            vigil.busy(busy.title());
        } else if (note instanceof Note.Granted grant && !grant.nodes().isEmpty()) {
            consider(grant.nodes());
        } else if (note instanceof Note.Hired hired && asked.contains(node)) {
            rota.hired(node, hired.seats());
        } else if (note instanceof Note.Done done) {
            vigil.progressed();
            rota.done(done);
        } else if (note instanceof Note.Undone undone && rota.awaits(undone.id())) {
            if (nodes.addresses().size() == 1) {
                throw new PlatformFailure(undone.reason(), null);
            }
            benched.put(node, new Timer());
            lose(node, "on node " + node + ", " + undone.reason());
        } else if (note instanceof Note.Failed failed) {
            lose(node, "node " + node + ": " + failed.reason());
        }
    }

    private void consider(List<String> granted) {
        if (vigil.isBusy() || (needsAll && granted.size() < nodes.addresses().size())) {
            return;
        }
        needsAll = false;
        benched.values().removeIf(since -> since.hasRun(BENCH));
        for (NodeAddress node : nodes.addresses()) {
            if (!granted.contains(node.name())) {
                lose(node, "node " + node + " has dropped out of the cluster");
            } else if (!benched.containsKey(node) && contacts.inTouch().contains(node) && asked.add(node)) {
                contacts.send(node, hire);
            }
        }
    }

    private void lose(NodeAddress node, String reason) {
        asked.remove(node);
        if (rota.nodes().contains(node)) {
            notice.accept(reason + "; its runs will be done again");
            rota.lose(node, reason);
            if (rota.nodes().isEmpty()) {
                vigil.lost(reason);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        contacts.close();
        rota.fail(new PlatformFailure("the batch has ended", null));
    }
}
