package org.railfabric.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.web.Access;
import org.railfabric.app.web.Metrics;
import org.railfabric.app.web.WebServer;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.fabric.AeronFolders;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.node.NodeServer;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railfabric node}. */
@Command(
        name = "node",
        description = "Serves as one node of a cluster, run after run, until stopped.",
        exitCodeList = {ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
        footer = {
            "  # Serve as node a of the cluster that 'cluster init lab' described",
            "  railfabric node lab a",
            "  # Use four threads, and serve metrics to Prometheus",
            "  railfabric node lab a --threads 4 --metrics 9100"
        })
final class NodeCommand implements Callable<Integer> {
    /** How {@link LocalCluster} tells a node that it is one of its own. */
    static final String CHILD_PROPERTY = "railfabric.child";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "DIR", description = "The cluster's folder.")
    private Path path = Path.of("");

    @Parameters(index = "1", paramLabel = "NAME", description = "Which of its nodes this is.")
    private String name = "";

    @Option(
            names = {"--metrics", "--console"},
            paramLabel = "[HOST:]PORT",
            description = "Serve /metrics, by default on loopback.")
    private @Nullable String metrics;

    @Option(names = "--token-file", paramLabel = "FILE", description = LiveOptions.TOKEN_HELP)
    private @Nullable Path tokenFile;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    private String lastLine = "";

    @Override
    public Integer call() {
        boolean child = Boolean.getBoolean(CHILD_PROPERTY);
        if (child) {
            Threads.start("parent-watch", this::endWithParent);
        }
        NodeServer server = new NodeServer(
                ClusterFolder.open(path), name, threads.or(Runtime.getRuntime().availableProcessors()), this::log);
        // A terminal's Ctrl-C reaches a child too, which must work on while its parent takes a last checkpoint.
        try (Interruption interruption = Interruption.watch();
                WebServer web = webServer()) {
            if (web != null) {
                web.get("/metrics", request -> {
                    Metrics scrape = new Metrics();
                    scrape.node(name, server.status());
                    return scrape.reply();
                });
                log("serves " + web.start() + "/metrics");
            }
            server.serve(() -> interruption.isAsked() && !child);
        }
        return ExitStatus.OK;
    }

    private @Nullable WebServer webServer() {
        if (metrics == null && tokenFile != null) {
            throw new BadInput("--token-file needs --metrics");
        }
        return metrics == null ? null : new WebServer("--metrics", Access.of("--metrics", metrics, tokenFile));
    }

    /** The pipe closes however the parent ends, even by kill -9. */
    private void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            // As good as the end of the input.
        }
        LocalCluster.discard(path);
        AeronFolders.discardThoseOf(ProcessHandle.current().pid());
        Runtime.getRuntime().halt(ExitStatus.OK);
    }

    /** A node that waits would otherwise say so each second. */
    private synchronized void log(String line) {
        if (!line.equals(lastLine)) {
            lastLine = line;
            spec.commandLine()
                    .getErr()
                    .printf("%tT %s %s%n", LocalTime.now(ZoneId.systemDefault()), name, line)
                    .flush();
        }
    }
}
