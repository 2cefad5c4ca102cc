package org.railfabric.app;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.desk.RemoteNodes;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which nodes do the work. */
final class NodeOptions {
    private static final int MAX_LOCAL_NODES = 32;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Start N node processes on this machine. Default: one node, in this process.")
    private @Nullable Integer localNodes;

    @Option(names = "--cluster", paramLabel = "DIR", description = "Use the running nodes of this cluster.")
    private @Nullable Path clusterPath;

    @Option(
            names = "--allow-missing",
            description = "With --cluster: start even if only a majority of the nodes is up.")
    private boolean allowMissing;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    private @Nullable ClusterFolder cluster;
    private @Nullable CompletableFuture<LoneNode> early;

    /** Checks these options, before anything has been started or written. */
    void validate() {
        if (localNodes != null && (clusterPath != null || localNodes < 1 || localNodes > MAX_LOCAL_NODES)) {
            throw new BadInput("--nodes must be from 1 to " + MAX_LOCAL_NODES + ", and cannot go with --cluster");
        }
        if (clusterPath == null ? allowMissing : threads.isGiven()) {
            throw new BadInput("--allow-missing needs --cluster; and a cluster's --threads are given to each 'node'");
        }
        threads.or(1);
        cluster = clusterPath == null ? null : ClusterFolder.open(clusterPath);
    }

    boolean isLone() {
        return localNodes == null && clusterPath == null;
    }

    boolean allowsMissing() {
        return allowMissing;
    }

    /** A lone node takes as long to start as a scenario to read, and touches nothing of the user's. */
    void startEarly() {
        if (isLone()) {
            early = CompletableFuture.supplyAsync(
                    () -> new LoneNode(threads.or(cores())), work -> Threads.start("early-start", work));
        }
    }

    /** Ends an early node that has not been wanted after all, without waiting for it. */
    void discardEarly() {
        CompletableFuture<LoneNode> unwanted = early;
        if (unwanted != null) {
            Threads.start(
                    "early-end",
                    () -> CloseHelper.quietClose(
                            unwanted.exceptionally(failure -> null).join()));
        }
    }

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    Nodes start() {
        // One that has failed is started again, and then fails in plain view.
        LoneNode started =
                early == null ? null : early.exceptionally(failure -> null).join();
        early = null;
        if (started != null) {
            return started;
        }
        if (cluster != null) {
            return new RemoteNodes(cluster);
        }
        return localNodes == null
                ? new LoneNode(threads.or(cores()))
                : LocalCluster.start(localNodes, threads.or(Math.max(1, cores() / localNodes)));
    }
}
