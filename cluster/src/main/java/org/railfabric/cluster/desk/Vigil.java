package org.railfabric.cluster.desk;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.wire.Probe;

/** Decides how long a run waits for nodes, and what it says when it gives up. */
final class Vigil {
    /** Time for the nodes to vote, restart and find each other again. */
    private static final Duration AFTER_A_LOSS = Duration.ofSeconds(25);

    /** The run before may have only just ended. */
    private static final Duration WHEN_BUSY = Duration.ofSeconds(3);

    private static final int MAX_FRUITLESS_EPOCHS = 8;

    private final Nodes nodes;
    private final Contacts contacts;
    private final Timer waiting = new Timer();
    private final Timer sinceBusy = new Timer();
    private @Nullable Timer busyFor;
    private String busyWith = "";
    private boolean underWay;
    private int fruitless;

    Vigil(Nodes nodes, Contacts contacts) {
        this.nodes = nodes;
        this.contacts = contacts;
    }

    /** Whether any epoch has got as far as a cycle. */
    boolean isUnderWay() {
        return underWay;
    }

    void progressed() {
        underWay = true;
        fruitless = 0;
    }

    void busy(String title) {
        busyFor = busyFor == null || sinceBusy.hasRun(WHEN_BUSY) ? new Timer() : busyFor;
        busyWith = title;
        sinceBusy.restart();
    }

    boolean isBusy() {
        return busyFor != null && !sinceBusy.hasRun(Duration.ofSeconds(1));
    }

    void lost(String reason) {
        waiting.restart();
        if (++fruitless > MAX_FRUITLESS_EPOCHS) {
            throw new PlatformFailure("the run keeps being rolled back and gets no further; last, " + reason, null);
        }
    }

    /** Called while there is no epoch. */
    void checkWaiting(boolean needsAll) {
        List<Probe> missing = contacts.standing().stream()
                .filter(probe -> probe.status() == null)
                .toList();
        Optional<Probe> stranger = missing.stream().filter(Probe::mismatch).findFirst();
        if (needsAll && stranger.isPresent()) {
            throw new PlatformFailure(stranger.get().describe(), null);
        }
        boolean outOfPatience = waiting.hasRun(underWay ? AFTER_A_LOSS : nodes.patience());
        if (isBusy() && (outOfPatience || (!underWay && requireNonNull(busyFor).hasRun(WHEN_BUSY)))) {
            throw new PlatformFailure(
                    "the cluster is busy with " + busyWith + "; submit this run when that has ended", null);
        }
        if (outOfPatience) {
            throw new PlatformFailure(missing.isEmpty() ? whyNoCluster() : whoIsMissing(missing), null);
        }
    }

    private String whoIsMissing(List<Probe> missing) {
        int all = nodes.addresses().size();
        boolean restWouldDo = all - missing.size() >= ClusterFolder.quorumOf(all);
        return missing.stream().map(Probe::describe).collect(Collectors.joining("; "))
                + ". Start " + (missing.size() == 1 ? "it" : "them")
                + " with 'railfabric node', and let each node's port + 1 through the firewall"
                + (restWouldDo && !underWay ? "; or add --allow-missing to run on the others" : "")
                + (restWouldDo ? "" : "; a run needs more than half of the nodes");
    }

    private static String whyNoCluster() {
        return "every node answers, but they have not formed one cluster; let each node's first port through the firewall, and see 'railfabric cluster status'";
    }
}
